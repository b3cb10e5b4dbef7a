/**
 * Windows: who may have one, their order, frames, insets and focus, and the display's rotation.
 *
 * <p>All state belongs to the loop. After any change, {@link
 * dev.morula.server.window.DisplayContent} works everything out anew from the windows that can be
 * seen, so a step's cost does not grow with the activities that are stopped, and tells
 * SurfaceFlinger, input and the apps what differs.
 *
 * <p>Tasks say which activities are <i>visible</i>. Those become <i>shown</i> together, when each
 * has drawn or the wait has run out; until then the screen keeps the ones before them. There are no
 * animations.
 */
@NullMarked
package dev.morula.server.window;

import org.jspecify.annotations.NullMarked;
