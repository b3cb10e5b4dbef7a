/**
 * Activities and tasks: where a start lands, and which activities run.
 *
 * <p>The {@link dev.morula.server.task.RootContainer} orders displays, a display's {@link
 * dev.morula.server.task.TaskDisplayArea} orders tasks, and a task orders activities. Starting and
 * finishing only edit that tree. After every edit, and every report from an app, {@link
 * dev.morula.server.task.ActivityLifecycle#update} takes the next steps towards these invariants:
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
 * <p>No app can hold the machine up: every wait has Android's timeout. The state machine belongs to
 * the loop, and reaches out only through {@link dev.morula.server.task.ActivityClients}, {@link
 * dev.morula.server.task.ActivityWindows} and the process list. Intents are resolved and callers
 * checked before that, on the caller's thread.
 */
@NullMarked
package dev.morula.server.task;

import org.jspecify.annotations.NullMarked;
