/**
 * Input methods: which keyboard app is chosen, and its link to the editor that has the focus.
 *
 * <p>An app asks for the keyboard through its window, as one more kind of insets. The window
 * manager passes that on, and {@code InputMethods} has the keyboard show its window, which the app
 * then slides in. The device's own keyboard is started when it is first asked for, and any other
 * when it is chosen.
 *
 * <p>The editor is known here with or without a keyboard, so that the shell can commit text that no
 * key types. All state belongs to the loop.
 */
@NullMarked
package dev.morula.server.windows.inputmethod;

import org.jspecify.annotations.NullMarked;
