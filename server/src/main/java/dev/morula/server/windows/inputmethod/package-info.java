/**
 * Input methods. The device has one, built in, with no window: it binds to the focused editor as a
 * keyboard app would, and commits through the editor's InputConnection the text that no key can
 * type.
 */
@NullMarked
package dev.morula.server.windows.inputmethod;

import org.jspecify.annotations.NullMarked;
