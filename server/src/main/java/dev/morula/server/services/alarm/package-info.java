/**
 * Alarms. Every alarm fires at its time, which is the start of an inexact one's window: there is no
 * battery to batch for. Deep Doze holds it back until its end. An alarm outlives its process, and
 * ends with a force-stop or a reboot.
 */
@NullMarked
package dev.morula.server.services.alarm;

import org.jspecify.annotations.NullMarked;
