/** Accessibility, as on a device where no accessibility service is installed. */
@NullMarked
package dev.morula.server.accessibility;

import org.jspecify.annotations.NullMarked;
