/**
 * Services that apps expect on every phone, for things that this device has none of: a biometric
 * sensor, a USB device, a credential provider, a work profile. Without them, their managers would
 * be null. Each answers as a phone without the thing does, and is made when it is first called.
 */
@NullMarked
package dev.morula.server.hardware.absent;

import org.jspecify.annotations.NullMarked;
