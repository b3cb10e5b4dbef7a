package dev.morula.runtime.ndk;

import static java.util.Objects.requireNonNull;

import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.view.InputEvent;
import android.view.InputQueue;
import dev.morula.runtime.bionic.Bridge;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Handles;
import java.io.FileDescriptor;
import java.io.InterruptedIOException;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import libcore.io.IoUtils;

/**
 * An {@code AInputQueue}: a window's events on their way to native code, and back when finished.
 */
final class NativeInputQueue {
  private final WeakReference<InputQueue> owner;
  private final Handler handler = new Handler(requireNonNull(Looper.myLooper()));

  /** A pipe that holds a byte while events wait. */
  private final FileDescriptor[] signal;

  private final Deque<Long> waiting = new ArrayDeque<>();

  /** The keys that are offered before the keyboard has seen them. */
  private final Set<Long> early = new HashSet<>();

  private long looper;

  NativeInputQueue(WeakReference<InputQueue> owner) throws ErrnoException {
    this.owner = owner;
    signal = Os.pipe();
  }

  static NativeInputQueue at(long queue) {
    return Handles.get(queue, NativeInputQueue.class);
  }

  synchronized long send(InputEvent event, boolean beforeKeyboard)
      throws ErrnoException, InterruptedIOException {
    long handle = Handles.add(event);
    if (waiting.isEmpty()) {
      Os.write(signal[1], new byte[1], 0, 1);
    }
    waiting.add(handle);
    if (beforeKeyboard) {
      early.add(handle);
    }
    return handle;
  }

  synchronized void dispose() {
    detach();
    waiting.forEach(Handles::free);
    IoUtils.closeQuietly(signal[0]);
    IoUtils.closeQuietly(signal[1]);
  }

  private synchronized void detach() {
    if (looper != 0) {
      Bridge.call(
          Bridge.symbol("bionic_ALooper_removeFd"), looper, Descriptors.number(signal[0]), 0, 0);
      looper = 0;
    }
  }

  /** Returns the descriptor that the looper is to watch. */
  public static int attachInputQueue(long handle, long looper) {
    NativeInputQueue queue = at(handle);
    synchronized (queue) {
      queue.detach();
      queue.looper = looper;
    }
    return Descriptors.number(queue.signal[0]);
  }

  public static void AInputQueue_detachLooper(long queue) {
    at(queue).detach();
  }

  public static boolean AInputQueue_hasEvents(long handle) {
    NativeInputQueue queue = at(handle);
    synchronized (queue) {
      return !queue.waiting.isEmpty();
    }
  }

  public static int AInputQueue_getEvent(long handle, long out)
      throws ErrnoException, InterruptedIOException {
    NativeInputQueue queue = at(handle);
    synchronized (queue) {
      Long event = queue.waiting.poll();
      CMemory.at(out, Long.BYTES).putLong(event == null ? 0 : event);
      if (event != null && queue.waiting.isEmpty()) {
        Os.read(queue.signal[0], new byte[1], 0, 1);
      }
      return event == null ? -OsConstants.EAGAIN : 0;
    }
  }

  public static boolean AInputQueue_preDispatchEvent(long handle, long event) {
    NativeInputQueue queue = at(handle);
    synchronized (queue) {
      boolean isEarly = queue.early.contains(event);
      if (isEarly) {
        AInputQueue_finishEvent(handle, event, 0);
      }
      return isEarly;
    }
  }

  public static void AInputQueue_finishEvent(long handle, long event, int handled) {
    NativeInputQueue queue = at(handle);
    synchronized (queue) {
      queue.early.remove(event);
    }
    Message finished =
        Message.obtain(
            queue.handler,
            () -> {
              InputQueue owner = queue.owner.get();
              if (owner != null) {
                finishInputEvent(owner, event, handled != 0);
              }
              Handles.free(event);
            });
    finished.setAsynchronous(true);
    finished.sendToTarget();
  }

  @Hidden(InputQueue.class)
  private static native void finishInputEvent(InputQueue queue, long id, boolean handled);
}
