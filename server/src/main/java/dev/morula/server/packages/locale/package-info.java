/** Per-app languages. An app's own come first in its configuration, and the device's follow. */
@NullMarked
package dev.morula.server.packages.locale;

import org.jspecify.annotations.NullMarked;
