package dev.morula.runtime.input;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.view.InputEvent;
import android.view.InputEventReceiver;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.os.NativeLooper;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The receiving end of an input channel: it hands what arrives to the receiver's looper. */
final class InputConsumer extends Binder {
  static final int EVENT = FIRST_CALL_TRANSACTION;
  static final int FOCUS = EVENT + 1;
  static final int TOUCH_MODE = EVENT + 2;

  private final WeakReference<InputEventReceiver> receiver;
  private final IBinder publisher;
  private final NativeLooper looper;
  private final AtomicInteger waiting = new AtomicInteger();

  InputConsumer(
      WeakReference<InputEventReceiver> receiver, IBinder publisher, NativeLooper looper) {
    this.receiver = receiver;
    this.publisher = publisher;
    this.looper = looper;
  }

  void connect() {
    InputPublisher.post(publisher, InputPublisher.CONNECT, data -> data.writeStrongBinder(this));
  }

  void finish(int sequence, boolean handled) {
    InputPublisher.post(
        publisher,
        InputPublisher.FINISHED,
        data -> {
          data.writeInt(sequence);
          data.writeBoolean(handled);
        });
  }

  boolean hasInput() {
    return waiting.get() > 0;
  }

  void dispose() {
    receiver.clear();
  }

  @Override
  protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) {
    if (code == EVENT) {
      int sequence = data.readInt();
      InputEvent event = InputEvent.CREATOR.createFromParcel(data);
      deliver(target -> dispatchInputEvent(target, sequence, event));
    } else if (code == FOCUS || code == TOUCH_MODE) {
      boolean on = data.readBoolean();
      deliver(
          code == FOCUS
              ? target -> target.onFocusEvent(on)
              : target -> target.onTouchModeChanged(on));
    } else {
      return false;
    }
    return true;
  }

  private void deliver(Consumer<InputEventReceiver> action) {
    waiting.incrementAndGet();
    looper.post(
        () -> {
          waiting.decrementAndGet();
          InputEventReceiver target = receiver.get();
          if (target != null) {
            action.accept(target);
          }
        });
  }

  @Hidden(InputEventReceiver.class)
  private static native void dispatchInputEvent(
      InputEventReceiver receiver, int sequence, InputEvent event);
}
