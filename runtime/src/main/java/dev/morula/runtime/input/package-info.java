/**
 * Input channels, and the events and key map that the native library cannot parcel.
 *
 * <p>A channel is a Binder: the {@link dev.morula.runtime.input.InputPublisher} in system_server. A
 * window's {@code InputEventReceiver} connects to it, gets events as ordered one-way calls, and
 * answers each in the same way.
 */
@NullMarked
package dev.morula.runtime.input;

import org.jspecify.annotations.NullMarked;
