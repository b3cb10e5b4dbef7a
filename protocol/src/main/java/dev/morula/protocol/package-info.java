/**
 * What the processes of a device say to each other outside Binder.
 *
 * <p>What is read often is a file that init alone writes (properties, the process table). The rest
 * is a {@link dev.morula.protocol.Message} on a {@link dev.morula.protocol.Connection}. A server
 * asks the kernel which process a client is.
 *
 * <p>Every process loads this module, so it has no dependencies, and keeps streams and regular
 * expressions off its paths. Apps interrupt their threads, so no client here breaks on an
 * interrupt.
 */
@NullMarked
package dev.morula.protocol;

import org.jspecify.annotations.NullMarked;
