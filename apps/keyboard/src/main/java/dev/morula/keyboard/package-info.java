/**
 * The on-screen keyboard: US English, with no suggestions, so that what a test types is what the
 * app gets.
 */
@NullMarked
package dev.morula.keyboard;

import org.jspecify.annotations.NullMarked;
