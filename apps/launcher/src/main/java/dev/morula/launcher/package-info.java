/** Home: an ordinary app that lists every launcher activity, and starts the one that is tapped. */
@NullMarked
package dev.morula.launcher;

import org.jspecify.annotations.NullMarked;
