/**
 * What the processes of a device say to each other outside Binder, and where they keep things.
 *
 * <p>Three folders matter. The {@link dev.morula.protocol.DeviceFolder} is the device's storage and
 * outlives it. The {@link dev.morula.protocol.ImageFolder} is read-only and shared by all devices.
 * The {@link dev.morula.protocol.RunFolder} holds sockets and tables for one boot; only its owner
 * can enter it, and a server asks the kernel which process a client is.
 *
 * <p>What is read often is a file that init alone writes (properties, the process table). The rest
 * is a {@link dev.morula.protocol.Message} on a {@link dev.morula.protocol.Connection}.
 *
 * <p>Every process loads this package, so it has no dependencies, and keeps streams and regular
 * expressions off its paths. Apps interrupt their threads, so no client here breaks on an
 * interrupt.
 */
@NullMarked
package dev.morula.protocol;

import org.jspecify.annotations.NullMarked;
