/**
 * Power: the screen, which only the power key and apps turn on and off, and wake locks. Those keep
 * nothing awake, but are checked and listed as on Android, so that a test can find one that leaks.
 */
@NullMarked
package dev.morula.server.power;

import org.jspecify.annotations.NullMarked;
