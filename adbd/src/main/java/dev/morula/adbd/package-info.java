/**
 * The device's end of the adb protocol.
 *
 * <p>{@link dev.morula.adbd.Adbd} accepts connections on loopback. A {@code Transport} makes its
 * peer sign a token with one of the user's adb keys, and until then acts on nothing else. After
 * that it carries any number of streams, each opened with the name of a service (shell, exec, sync,
 * tcp), and each served by a thread of its own.
 *
 * <p>A stream has one packet in flight in each direction, so a slow reader holds back only its own
 * writer. A malformed packet closes its connection, and no other.
 */
@NullMarked
package dev.morula.adbd;

import org.jspecify.annotations.NullMarked;
