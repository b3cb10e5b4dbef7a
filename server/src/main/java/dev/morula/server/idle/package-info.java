/**
 * Doze. The device dozes only when the shell says so. Then jobs and alarms wait, but for those of
 * the packages on the allow list, and alarms that are allowed while idle. Sockets go on working.
 */
@NullMarked
package dev.morula.server.idle;

import org.jspecify.annotations.NullMarked;
