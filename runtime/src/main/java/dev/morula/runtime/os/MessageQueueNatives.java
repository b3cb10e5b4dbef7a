package dev.morula.runtime.os;

import android.os.MessageQueue;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;

@Serves(MessageQueue.class)
public final class MessageQueueNatives {
  private MessageQueueNatives() {}

  /** Apps get the classic queue on Android 16, and test libraries look inside it. */
  public static void initIsProcessAllowedToUseConcurrent() {
    sIsProcessAllowedToUseConcurrent(false);
  }

  public static long nativeInit() {
    var looper = new NativeLooper();
    Loopers.add(looper);
    return Handles.add(looper);
  }

  public static void nativeDestroy(long looper) {
    at(looper).destroy();
    Handles.free(looper);
  }

  public static void nativePollOnce(MessageQueue queue, long looper, int timeoutMillis) {
    at(looper).pollOnce(queue, timeoutMillis);
  }

  public static void nativeWake(long looper) {
    at(looper).wake();
  }

  public static boolean nativeIsPolling(long looper) {
    return at(looper).isPolling();
  }

  public static void nativeSetFileDescriptorEvents(long looper, int descriptor, int events) {
    at(looper).watch(descriptor, events);
  }

  private static NativeLooper at(long handle) {
    return Handles.get(handle, NativeLooper.class);
  }

  @Hidden(MessageQueue.class)
  private static native void sIsProcessAllowedToUseConcurrent(Boolean allowed);
}
