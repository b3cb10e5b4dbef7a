/**
 * Instrumentation: a test's code, run inside the process of the app that it tests.
 *
 * <p>A run restarts its target, and ends when the test says so or the process dies. Either way its
 * watcher hears of it once, and the target is stopped.
 */
@NullMarked
package dev.morula.server.apps.instrumentation;

import org.jspecify.annotations.NullMarked;
