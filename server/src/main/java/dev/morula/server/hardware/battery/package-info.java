/**
 * The battery. It is full and on mains power until the shell says otherwise, as on an emulator, and
 * after every boot. Its state is one value, which the sticky {@code BATTERY_CHANGED} mirrors.
 */
@NullMarked
package dev.morula.server.hardware.battery;

import org.jspecify.annotations.NullMarked;
