package dev.morula.server.windows.input;

import android.os.Build;
import android.view.InputChannel;
import android.view.InputEvent;
import dev.morula.runtime.input.InputPublisher;
import dev.morula.server.core.Loop;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One window's input channel, and the events that the window has not finished yet. */
public final class InputTarget {
  /** {@code InputConstants.DEFAULT_DISPATCHING_TIMEOUT_MILLIS}. */
  static final Duration TIMEOUT = Duration.ofSeconds(5).multipliedBy(Build.HW_TIMEOUT_MULTIPLIER);

  private record Unfinished(Consumer<Boolean> onFinished, Loop.Timer timeout) {}

  private final Loop loop;
  private final String name;
  private final int uid;
  private final InputPublisher publisher;
  private final Consumer<String> onUnresponsive;
  private final Map<Integer, Unfinished> unfinished = new HashMap<>();
  private int lastSequence;
  private boolean closed;

  /**
   * Opens a channel into {@code channel}.
   *
   * @param onUnresponsive is given the reason when the window leaves an event for too long
   */
  public InputTarget(
      Loop loop, String name, int uid, InputChannel channel, Consumer<String> onUnresponsive) {
    this.loop = loop;
    this.name = name;
    this.uid = uid;
    this.onUnresponsive = onUnresponsive;
    publisher =
        new InputPublisher(name, (sequence, handled) -> loop.post(() -> finish(sequence, handled)));
    publisher.openInto(channel);
  }

  /** The window is gone, so nobody need wait for its events. */
  public void close() {
    closed = true;
    List.copyOf(unfinished.keySet()).forEach(sequence -> finish(sequence, true));
  }

  public void setTouchMode(boolean inTouchMode) {
    publisher.publishTouchMode(inTouchMode);
  }

  int uid() {
    return uid;
  }

  void setFocused(boolean focused) {
    publisher.publishFocus(focused);
  }

  /** {@code onFinished} is told whether the window had a use for the event. */
  void send(InputEvent event, Consumer<Boolean> onFinished) {
    // The end of a gesture may come after its window has gone, and nobody would answer it.
    if (closed) {
      onFinished.accept(true);
      return;
    }
    int sequence = ++lastSequence;
    String kind = event.getClass().getSimpleName();
    Loop.Timer timeout =
        loop.schedule(
            TIMEOUT,
            () -> {
              onUnresponsive.accept(
                  "Input dispatching timed out (%s is not responding. Waited %dms for %s)"
                      .formatted(name, TIMEOUT.toMillis(), kind));
              finish(sequence, true);
            });
    unfinished.put(sequence, new Unfinished(onFinished, timeout));
    publisher.publishEvent(sequence, event);
  }

  private void finish(int sequence, boolean handled) {
    Unfinished event = unfinished.remove(sequence);
    if (event != null) {
      event.timeout().cancel();
      event.onFinished().accept(handled);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
