/**
 * Location. The providers {@code gps}, {@code network} and {@code fused} exist and never get a fix
 * by themselves: a test provider takes the place of one, or is a new one. {@code fused} and {@code
 * passive} hear every other's fixes. An app with only the coarse permission gets them on a grid of
 * about 2 km. Test providers end with a reboot.
 */
@NullMarked
package dev.morula.server.hardware.location;

import org.jspecify.annotations.NullMarked;
