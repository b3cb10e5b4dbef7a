package dev.morula.runtime.input;

import android.os.MessageQueue;
import android.view.InputChannel;
import android.view.InputEventReceiver;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.os.NativeLooper;
import dev.morula.runtime.sys.Handles;
import java.lang.ref.WeakReference;

@Serves(InputEventReceiver.class)
@Ignores(
    reason = "Events are delivered one by one, and their latency is not measured",
    methods = {"nativeConsumeBatchedInputEvents", "nativeReportTimeline"})
public final class InputEventReceiverNatives {
  private InputEventReceiverNatives() {}

  public static long nativeInit(
      WeakReference<InputEventReceiver> receiver, InputChannel channel, MessageQueue queue) {
    if (channel.getToken() == null) {
      throw new RuntimeException("InputChannel is not initialized.");
    }
    var consumer = new InputConsumer(receiver, channel.getToken(), NativeLooper.of(queue));
    consumer.connect();
    return Handles.add(consumer);
  }

  public static void nativeDispose(long consumer) {
    at(consumer).dispose();
    Handles.free(consumer);
  }

  public static void nativeFinishInputEvent(long consumer, int sequence, boolean handled) {
    at(consumer).finish(sequence, handled);
  }

  public static boolean nativeProbablyHasInput(long consumer) {
    return at(consumer).hasInput();
  }

  public static String nativeDump(long consumer, String prefix) {
    return prefix + "hasInput: " + at(consumer).hasInput() + "\n";
  }

  private static InputConsumer at(long consumer) {
    return Handles.get(consumer, InputConsumer.class);
  }
}
