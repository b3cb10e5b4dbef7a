package dev.morula.runtime.audio;

/** The buffer of an {@code AudioRecord}, which fills with silence. Counts are in frames. */
final class Capture extends FrameStream {
  // AudioRecord's private constant.
  private static final int NATIVE_EVENT_MARKER = 2;

  final MicrophoneUse use = new MicrophoneUse();

  private final int sampleRate;
  private long consumed;

  Capture(Events events, int sampleRate, int frameSize, int capacity) {
    super(events, NATIVE_EVENT_MARKER, frameSize, capacity);
    this.sampleRate = sampleRate;
  }

  @Override
  synchronized double position() {
    return head.position();
  }

  @Override
  synchronized void update() {
    alarm.setIn(head.secondsUntil(pass(position())));
  }

  synchronized void start() {
    if (!head.isMoving()) {
      head.set(0, sampleRate);
      consumed = 0;
      rewindMarkers();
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
}
