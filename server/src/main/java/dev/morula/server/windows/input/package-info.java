/**
 * Input: events are injected, queued, and dispatched to windows in order.
 *
 * <p>The window manager describes the screen to the {@link
 * dev.morula.server.windows.input.InputDispatcher} as an {@link
 * dev.morula.server.windows.input.InputScene}. A touch goes to the topmost window that takes it,
 * and the rest of its gesture follows; a key goes to the focused window, once earlier events have
 * been handled. While the screen is between two activities, events wait for the new one.
 */
@NullMarked
package dev.morula.server.windows.input;

import org.jspecify.annotations.NullMarked;
