/**
 * Power, for a device that is always awake, plugged in and cool. Wake locks change nothing, but are
 * checked and listed as on Android, so that a test can find one that an app leaks.
 */
@NullMarked
package dev.morula.server.power;

import org.jspecify.annotations.NullMarked;
