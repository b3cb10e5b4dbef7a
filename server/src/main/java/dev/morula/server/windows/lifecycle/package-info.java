/**
 * Which activities run. After every edit of the tree, and every report from an app, {@link
 * dev.morula.server.windows.lifecycle.ActivityLifecycle#update} takes the next steps towards these
 * invariants:
 *
 * <ul>
 *   <li>Only the top activity of a display, or of a side of a split screen, is resumed, and only
 *       after the one before it has paused or timed out. One of them is top-resumed.
 *   <li>The activities down to the first opaque one are visible, started, and in the current
 *       configuration.
 *   <li>The others are stopped, and the finished destroyed, once the top one is idle.
 *   <li>Saved state, results and new intents are held here, so they outlive a process.
 *   <li>If nothing else fills a display, its Home starts.
 *   <li>Under the keyguard and in sleep, activities are stopped as if they were covered.
 * </ul>
 *
 * <p>No app can hold the machine up: every wait has Android's timeout. It belongs to the loop. It
 * reaches apps through {@link dev.morula.server.windows.lifecycle.ActivityClients} and the process
 * list, windows through {@link dev.morula.server.windows.window.ActivityWindows}, and all else
 * through its {@code Host}.
 */
@NullMarked
package dev.morula.server.windows.lifecycle;

import org.jspecify.annotations.NullMarked;
