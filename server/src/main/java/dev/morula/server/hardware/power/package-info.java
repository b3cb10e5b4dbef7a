/**
 * Power: the screen, which only the power key and apps turn on and off, and wake locks. Those keep
 * nothing awake, but are checked and listed as on Android, so that a test can find one that leaks.
 *
 * <p>In Doze, jobs and alarms wait, but for those of the packages on the allow list, and alarms
 * that are allowed while idle. Sockets go on working.
 */
@NullMarked
package dev.morula.server.hardware.power;

import org.jspecify.annotations.NullMarked;
