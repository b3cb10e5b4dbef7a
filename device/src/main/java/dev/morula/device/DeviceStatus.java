package dev.morula.device;

import java.net.URI;

/**
 * A device that is running.
 *
 * @param pid the pid of init
 * @param booted false while the framework is starting, or starting again
 * @param viewerUrl the page that shows the device, with the token that lets a browser in
 */
public record DeviceStatus(long pid, int adbPort, boolean booted, URI viewerUrl) {}
