/** Home: an ordinary app that shows every launcher activity on pages, with a search and a menu. */
@NullMarked
package dev.morula.launcher;

import org.jspecify.annotations.NullMarked;
