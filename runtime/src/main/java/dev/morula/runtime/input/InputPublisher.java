package dev.morula.runtime.input;

import static java.util.Objects.requireNonNull;

import android.os.Binder;
import android.os.IBinder;
import android.view.InputChannel;
import android.view.InputEvent;
import dev.morula.runtime.rpc.Call;
import dev.morula.runtime.rpc.Codec;
import dev.morula.runtime.rpc.Endpoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sending end of an input channel. What it sends before the window connects is kept. */
public final class InputPublisher {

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
        new Endpoint()
            .on(ChannelCalls.CONNECT, this::connect)
            .on(ChannelCalls.FINISHED, it -> listener.onFinished(it.sequence(), it.handled()));
  }

  /** Makes {@code channel}, which is new, the receiving end. */
  public void openInto(InputChannel channel) {
    InputChannelNatives.attach(channel, name, endpoint);
  }

  public void publishEvent(int sequence, InputEvent event) {
    send(ChannelCalls.EVENT, new ChannelCalls.Numbered(sequence, event.copy()));
  }

  public void publishFocus(boolean focused) {
    send(ChannelCalls.FOCUS, focused);
  }

  public void publishTouchMode(boolean inTouchMode) {
    send(ChannelCalls.TOUCH_MODE, inTouchMode);
  }

  private synchronized void connect(IBinder window) {
    consumer = requireNonNull(window);
    early.forEach(Runnable::run);
    early.clear();
  }

  private synchronized <A> void send(Call<A, Codec.Nothing> call, A argument) {
    if (consumer == null) {
      early.add(() -> send(call, argument));
    } else {
      call.post(consumer, argument);
    }
  }
}
