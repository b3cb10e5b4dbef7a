/**
 * Windows: who may have one, their order, frames, insets and focus, and the display's rotation.
 *
 * <p>All state belongs to the loop. After any change, {@code DisplayContent} works everything out
 * anew from the windows that can be seen, so a step's cost does not grow with the activities that
 * are stopped. {@code FocusRules}, {@code InsetsSources} and {@code Layout} decide, and change
 * nothing. The result leaves through {@code Layers}, {@code Screen} and the input dispatcher, which
 * the tests replace.
 *
 * <p>Tasks say which activities are <i>visible</i>. Those become <i>shown</i> together, when each
 * has drawn or the wait has run out; until then the screen keeps the ones before them. There are no
 * animations. Windows know nothing of tasks: each activity brings its {@link
 * dev.morula.server.windows.window.ActivityOwner}.
 *
 * <p>The system bars and the keyboard are sources of insets. The keyboard's source is a window of
 * type {@code TYPE_INPUT_METHOD}, and the focused window controls it.
 */
@NullMarked
package dev.morula.server.windows.window;

import org.jspecify.annotations.NullMarked;
