/**
 * The programs in the device's {@code /system/bin}, with the output and the messages of Android's.
 *
 * <p>Those that need only init are served here, and work while the framework is down. Those that
 * belong to a system service ({@code am}, {@code pm}, {@code dumpsys}) are passed to system_server.
 * An option that a command does not have is an error; none is ignored.
 */
@NullMarked
package dev.morula.adbd.command;

import org.jspecify.annotations.NullMarked;
