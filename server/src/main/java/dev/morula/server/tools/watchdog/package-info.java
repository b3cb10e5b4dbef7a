/**
 * The watchdog. If the loop or the main thread of system_server is stuck, every app is too: it then
 * saves all threads' stacks and ends the process, which init starts again.
 */
@NullMarked
package dev.morula.server.tools.watchdog;

import org.jspecify.annotations.NullMarked;
