package dev.morula.runtime.input;

import static java.util.Objects.requireNonNull;

import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.Log;
import android.view.InputChannel;
import android.view.InputEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The sending end of an input channel. What it sends before the window connects is kept. */
public final class InputPublisher {
  static final int CONNECT = IBinder.FIRST_CALL_TRANSACTION;
  static final int FINISHED = CONNECT + 1;

  /** Hears, on a Binder thread, that the window has dealt with an event. */
  public interface Listener {
    void onFinished(int sequence, boolean handled);
  }

  private final String name;
  private final Binder endpoint;
  private final List<Runnable> early = new ArrayList<>();
  private @Nullable IBinder consumer;

  public InputPublisher(String name, Listener listener) {
    this.name = name;
    endpoint =
        new Binder() {
          @Override
          protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags) {
            switch (code) {
              case CONNECT -> connect(data.readStrongBinder());
              case FINISHED -> listener.onFinished(data.readInt(), data.readBoolean());
              default -> {
                return false;
              }
            }
            return true;
          }
        };
  }

  /** Makes {@code channel}, which is new, the receiving end. */
  public void openInto(InputChannel channel) {
    InputChannelNatives.attach(channel, name, endpoint);
  }

  public void publishEvent(int sequence, InputEvent event) {
    InputEvent copy = event.copy();
    send(
        InputConsumer.EVENT,
        data -> {
          data.writeInt(sequence);
          copy.writeToParcel(data, 0);
        });
  }

  public void publishFocus(boolean focused) {
    send(InputConsumer.FOCUS, data -> data.writeBoolean(focused));
  }

  public void publishTouchMode(boolean inTouchMode) {
    send(InputConsumer.TOUCH_MODE, data -> data.writeBoolean(inTouchMode));
  }

  private synchronized void connect(IBinder window) {
    consumer = requireNonNull(window);
    early.forEach(Runnable::run);
    early.clear();
  }

  private synchronized void send(int code, Consumer<Parcel> content) {
    if (consumer == null) {
      early.add(() -> send(code, content));
    } else {
      post(consumer, code, content);
    }
  }

  /** A dead peer is no error: whoever owns the window hears of the death. */
  static void post(IBinder target, int code, Consumer<Parcel> content) {
    Parcel data = Parcel.obtain();
    try {
      content.accept(data);
      target.transact(code, data, null, IBinder.FLAG_ONEWAY);
    } catch (RemoteException e) {
      Log.d("InputChannel", "The other end is gone: " + e);
    } finally {
      data.recycle();
    }
  }
}
