/**
 * Input methods. The device has no keyboard app: text reaches the focused editor as key events.
 */
@NullMarked
package dev.morula.server.inputmethod;

import org.jspecify.annotations.NullMarked;
