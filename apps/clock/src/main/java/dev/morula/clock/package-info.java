/**
 * Alarms and timers, as {@code AlarmClock}'s intents set them. Each is an alarm of the alarm
 * manager that posts a notification when it is due. They are kept over a reboot.
 */
@NullMarked
package dev.morula.clock;

import org.jspecify.annotations.NullMarked;
