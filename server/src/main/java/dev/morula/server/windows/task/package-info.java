/**
 * The tree of activities. The {@link dev.morula.server.windows.task.RootContainer} orders displays,
 * a display's {@link dev.morula.server.windows.task.TaskDisplayArea} orders tasks, and a task
 * orders activities. It belongs to the loop.
 *
 * <p>Three packages work on it, and nothing else may. {@code start} edits the tree, {@code
 * lifecycle} then brings apps in line with it, and {@code atm} joins both to the device.
 */
@NullMarked
package dev.morula.server.windows.task;

import org.jspecify.annotations.NullMarked;
