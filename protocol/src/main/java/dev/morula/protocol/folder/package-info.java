/**
 * Where a device keeps things. The {@link dev.morula.protocol.folder.DeviceFolder} is the device's
 * storage and outlives it. The {@link dev.morula.protocol.folder.ImageFolder} is read-only and
 * shared by all devices. The {@link dev.morula.protocol.folder.RunFolder} holds sockets and tables
 * for one boot; only its owner can enter it.
 */
@NullMarked
package dev.morula.protocol.folder;

import org.jspecify.annotations.NullMarked;
