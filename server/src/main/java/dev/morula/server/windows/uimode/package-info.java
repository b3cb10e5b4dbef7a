/** Night mode, of the device and of each app. */
@NullMarked
package dev.morula.server.windows.uimode;

import org.jspecify.annotations.NullMarked;
