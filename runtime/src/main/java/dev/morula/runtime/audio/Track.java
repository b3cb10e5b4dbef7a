package dev.morula.runtime.audio;

import android.media.PlaybackParams;

/** The buffer of an {@code AudioTrack}, of which only the counts are kept. They are in frames. */
final class Track extends FrameStream {
  // AudioTrack's private constant.
  private static final int NATIVE_EVENT_MARKER = 3;

  final VolumeShapers shapers = new VolumeShapers();

  private final boolean streams;
  private PlaybackParams params = Player.defaultParams();
  private int sampleRate;
  private int bufferSize;
  private int threshold;
  private boolean playing;
  private int underruns;

  /**
   * How far the head can go: what has been written, or the rest of a static sound with its loops.
   */
  private double limit;

  /** Where in a static sound the head was, and what it counted then. */
  private int cue;

  private double cuedAt;
  private int loopStart;
  private int loopEnd;
  private int loops;

  Track(Events events, boolean streams, int sampleRate, int frameSize, int capacity) {
    super(events, NATIVE_EVENT_MARKER, frameSize, capacity);
    this.streams = streams;
    this.sampleRate = sampleRate;
    bufferSize = capacity;
    threshold = capacity;
    limit = streams ? 0 : capacity;
  }

  @Override
  synchronized double position() {
    return Math.min(head.position(), limit);
  }

  synchronized boolean isSounding() {
    return head.isMoving() && head.position() < limit;
  }

  @Override
  synchronized void update() {
    double position = position();
    boolean sounding = isSounding();
    if (streams && head.isMoving() && !sounding) {
      underruns++;
    }
    // A stream begins, and goes on after an underrun, only when enough of it is there.
    double waiting = limit - position;
    boolean moves =
        playing
            && waiting > 0
            && (!streams || sounding || waiting >= Math.min(threshold, bufferSize));
    head.set(position, moves ? sampleRate * params.getSpeed() : 0);
    double news = pass(position);
    alarm.setIn(news <= limit ? head.secondsUntil(news) : Double.POSITIVE_INFINITY);
  }

  synchronized void play() {
    playing = true;
    // What was paused goes on at once.
    if (position() > 0 && position() < limit) {
      head.set(position(), sampleRate);
    }
    update();
  }

  synchronized void pause() {
    playing = false;
    update();
    notifyAll();
  }

  synchronized void stop() {
    pause();
    rewind();
  }

  synchronized void flush() {
    if (streams && !playing) {
      rewind();
    }
  }

  synchronized void rewind() {
    head.set(0, 0);
    rewindMarkers();
    limit = 0;
    if (!streams) {
      cue(0);
    }
  }

  /** Returns how many frames were taken. It waits for room only while the track plays. */
  synchronized int write(int frames, boolean blocking) {
    if (!streams) {
      return Math.min(frames, capacity);
    }
    int taken = 0;
    while (true) {
      update();
      int room = Math.clamp((long) Math.floor(position() + bufferSize - limit), 0, frames - taken);
      limit += room;
      taken += room;
      update();
      double wanted = limit - bufferSize + Math.min(frames - taken, bufferSize / 4);
      if (taken == frames || !blocking || !playing || !head.waitToward(wanted, this)) {
        return taken;
      }
    }
  }

  synchronized void cue(int frame) {
    cue = frame;
    cuedAt = position();
    head.set(cuedAt, 0);
    double repeated = loops < 0 ? Double.POSITIVE_INFINITY : (double) loops * (loopEnd - loopStart);
    limit = cuedAt + capacity - frame + (frame < loopEnd ? repeated : 0);
    update();
  }

  synchronized void setLoop(int start, int end, int count) {
    double frame = cue + position() - cuedAt;
    if (loops != 0 && frame >= loopEnd && cue < loopEnd) {
      double laps = Math.floor((frame - loopStart) / (loopEnd - loopStart));
      frame -= (loops < 0 ? laps : Math.min(laps, loops)) * (loopEnd - loopStart);
    }
    loopStart = start;
    loopEnd = end;
    loops = count;
    cue(count != 0 && frame >= end ? start : (int) frame);
  }

  synchronized int sampleRate() {
    return sampleRate;
  }

  synchronized void setSampleRate(int rate) {
    sampleRate = rate;
    update();
  }

  synchronized PlaybackParams params() {
    return Player.merge(params, new PlaybackParams());
  }

  synchronized void setParams(PlaybackParams change) {
    params = Player.merge(params, change);
    update();
  }

  synchronized int bufferSize() {
    return bufferSize;
  }

  synchronized int setBufferSize(int frames) {
    bufferSize = Math.clamp(frames, Math.min(16, capacity), capacity);
    update();
    return bufferSize;
  }

  synchronized int threshold() {
    return threshold;
  }

  synchronized int setThreshold(int frames) {
    threshold = Math.min(frames, capacity);
    update();
    return threshold;
  }

  synchronized int underruns() {
    update();
    return underruns;
  }
}
