/** The screens on which the user picks pictures and sounds for an app, and looks at a picture. */
@NullMarked
package dev.morula.media.picker;

import org.jspecify.annotations.NullMarked;
