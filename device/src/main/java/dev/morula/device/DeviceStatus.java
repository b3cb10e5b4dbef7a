package dev.morula.device;

/**
 * A device that is running.
 *
 * @param pid the pid of init
 * @param booted false while the framework is starting, or starting again
 */
public record DeviceStatus(long pid, int adbPort, boolean booted) {}
