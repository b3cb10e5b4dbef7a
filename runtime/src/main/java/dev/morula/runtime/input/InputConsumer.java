package dev.morula.runtime.input;

import android.os.IBinder;
import android.view.InputEvent;
import android.view.InputEventReceiver;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.os.NativeLooper;
import dev.morula.runtime.rpc.Endpoint;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** The receiving end of an input channel: it hands what arrives to the receiver's looper. */
final class InputConsumer {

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
    ChannelCalls.CONNECT.post(
        publisher,
        new Endpoint()
            .on(
                ChannelCalls.EVENT,
                it -> deliver(target -> dispatchInputEvent(target, it.sequence(), it.event())))
            .on(ChannelCalls.FOCUS, on -> deliver(target -> target.onFocusEvent(on)))
            .on(ChannelCalls.TOUCH_MODE, on -> deliver(target -> target.onTouchModeChanged(on))));
  }

  void finish(int sequence, boolean handled) {
    ChannelCalls.FINISHED.post(publisher, new ChannelCalls.Finished(sequence, handled));
  }

  boolean hasInput() {
    return waiting.get() > 0;
  }

  void dispose() {
    receiver.clear();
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
