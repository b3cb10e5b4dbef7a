package dev.morula.runtime.input;

import android.os.Binder;
import android.view.InputChannel;
import dev.morula.runtime.rpc.Endpoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A channel from an app to the keyboard, which sees the app's keys first. The events pass through
 * the process that has opened it, so those that are under way can be given back if the keyboard
 * dies.
 */
public final class InputRelay {
  private final String name;
  private final InputPublisher receiver;
  private final Binder entrance = new Endpoint().on(ChannelCalls.SEND, this::forward);
  private final Map<Integer, ChannelCalls.Sent> unfinished = new HashMap<>();
  private int lastSequence;
  private boolean closed;

  public InputRelay(String name) {
    this.name = name;
    receiver = new InputPublisher(name, this::finish);
  }

  /** The end for an {@code InputEventSender}. */
  public InputChannel sendingEnd() {
    var channel = new InputChannel();
    InputChannelNatives.attach(channel, name, entrance);
    return channel;
  }

  /** The end for an {@code InputEventReceiver}. */
  public InputChannel receivingEnd() {
    var channel = new InputChannel();
    receiver.openInto(channel);
    return channel;
  }

  /** From now on, no event is handled. */
  public synchronized void close() {
    closed = true;
    List.copyOf(unfinished.keySet()).forEach(sequence -> finish(sequence, false));
  }

  private synchronized void forward(ChannelCalls.Sent sent) {
    unfinished.put(++lastSequence, sent);
    if (closed) {
      finish(lastSequence, false);
    } else {
      receiver.publishEvent(lastSequence, sent.numbered().event());
    }
  }

  private synchronized void finish(int sequence, boolean handled) {
    ChannelCalls.Sent sent = unfinished.remove(sequence);
    if (sent != null) {
      ChannelCalls.FINISHED.post(
          sent.sender(), new ChannelCalls.Finished(sent.numbered().sequence(), handled));
    }
  }
}
