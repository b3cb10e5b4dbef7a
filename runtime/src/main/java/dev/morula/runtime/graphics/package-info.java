/**
 * Android's native graphics on a host: loading the library, the fonts, and drawing a window with
 * hwui.
 */
@NullMarked
package dev.morula.runtime.graphics;

import org.jspecify.annotations.NullMarked;
