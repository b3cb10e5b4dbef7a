package dev.morula.runtime.audio;

import java.util.function.ToIntFunction;

/** The buffer of an {@code AudioRecord}, which fills with silence. Counts are in frames. */
final class Capture {
  // AudioRecord's private constants.
  private static final int NATIVE_EVENT_MARKER = 2;
  private static final int NATIVE_EVENT_NEW_POS = 3;

  final MicrophoneUse use = new MicrophoneUse();
  final int frameSize;
  final int capacity;

  private final int sampleRate;
  private final Playhead head = new Playhead();
  private final Alarm alarm = new Alarm(this::update);
  private final Markers markers;
  private long consumed;

  Capture(Events events, int sampleRate, int frameSize, int capacity) {
    this.sampleRate = sampleRate;
    this.frameSize = frameSize;
    this.capacity = capacity;
    markers =
        new Markers(
            () -> events.post(NATIVE_EVENT_MARKER, 0, 0),
            () -> events.post(NATIVE_EVENT_NEW_POS, 0, 0));
  }

  synchronized double position() {
    return head.position();
  }

  private synchronized void update() {
    alarm.setIn(head.secondsUntil(markers.pass(position())));
  }

  synchronized void start() {
    if (!head.isMoving()) {
      head.set(0, sampleRate);
      consumed = 0;
      markers.rewind();
      update();
    }
  }

  synchronized void stop() {
    head.setRate(0);
    alarm.cancel();
    use.end();
    notifyAll();
  }

  /** Returns how many frames were read. What did not fit in the buffer before the call is lost. */
  synchronized int read(int frames, boolean blocking) {
    if (!head.isMoving()) {
      return 0;
    }
    consumed = Math.max(consumed, (long) position() - capacity);
    boolean waits = blocking;
    while (waits && head.isMoving() && position() < consumed + frames) {
      waits = head.waitToward((double) consumed + frames, this);
    }
    int count = Math.clamp((long) position() - consumed, 0, frames);
    consumed += count;
    return count;
  }

  /** Reads or changes the markers. */
  synchronized int withMarkers(ToIntFunction<Markers> call) {
    int result = call.applyAsInt(markers);
    update();
    return result;
  }
}
