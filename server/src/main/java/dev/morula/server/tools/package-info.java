/** What serves tests and diagnosis, and not apps. */
@NullMarked
package dev.morula.server.tools;

import org.jspecify.annotations.NullMarked;
