/**
 * Instrumentation: a test's code, run inside the process of the app that it tests.
 *
 * <p>A run restarts its target, and ends when the test says so or the process dies. Either way its
 * watcher hears of it once, and the target is stopped. A run that the shell has started gets a
 * {@code UiAutomation} connection, which acts with the shell's rights for as long as the run lasts.
 */
@NullMarked
package dev.morula.server.instrumentation;

import org.jspecify.annotations.NullMarked;
