package dev.morula.runtime.ndk;

import android.os.MessageQueue;
import android.system.ErrnoException;
import android.view.InputQueue;
import android.view.KeyEvent;
import android.view.MotionEvent;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.Handles;
import java.io.InterruptedIOException;
import java.lang.ref.WeakReference;

@Serves(InputQueue.class)
public final class InputQueueNatives {
  private InputQueueNatives() {}

  public static long nativeInit(WeakReference<InputQueue> self, MessageQueue messages)
      throws ErrnoException {
    return Handles.add(new NativeInputQueue(self));
  }

  public static long nativeSendKeyEvent(long queue, KeyEvent event, boolean preDispatch)
      throws ErrnoException, InterruptedIOException {
    return NativeInputQueue.at(queue).send(event, preDispatch);
  }

  public static long nativeSendMotionEvent(long queue, MotionEvent event)
      throws ErrnoException, InterruptedIOException {
    return NativeInputQueue.at(queue).send(event, /* beforeKeyboard= */ false);
  }

  public static void nativeDispose(long queue) {
    NativeInputQueue.at(queue).dispose();
    Handles.free(queue);
  }
}
