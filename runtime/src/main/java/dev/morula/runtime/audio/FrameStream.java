package dev.morula.runtime.audio;

import android.media.AudioSystem;
import java.util.function.IntConsumer;

/**
 * Frames that pass on the device's clock, with the marker and the period that a listener is told
 * of.
 */
abstract class FrameStream {
  final Playhead head = new Playhead();
  final Alarm alarm = new Alarm(this::update);
  final int frameSize;
  final int capacity;

  private final IntConsumer events;

  /** The framework's number for a marker's event. That for a period is the next. */
  private final int markerEvent;

  private int marker;
  private boolean reached;
  private int period;
  private long nextPeriod;

  FrameStream(Events events, int markerEvent, int frameSize, int capacity) {
    this.events = what -> events.post(what, 0, 0);
    this.markerEvent = markerEvent;
    this.frameSize = frameSize;
    this.capacity = capacity;
  }

  abstract double position();

  /** Brings the head, the listener and the timer up to date. */
  abstract void update();

  synchronized int setMarker(int frame) {
    marker = frame;
    reached = false;
    update();
    return AudioSystem.SUCCESS;
  }

  synchronized int marker() {
    return marker;
  }

  synchronized int setPeriod(int frames) {
    period = frames;
    nextPeriod = (long) position() + frames;
    update();
    return AudioSystem.SUCCESS;
  }

  synchronized int period() {
    return period;
  }

  /** The position is 0 again. */
  synchronized void rewindMarkers() {
    reached = false;
    nextPeriod = period;
  }

  /** Tells of what lies before {@code position}, and returns where the next news is. */
  synchronized double pass(double position) {
    if (marker > 0 && !reached && position >= marker) {
      reached = true;
      events.accept(markerEvent);
    }
    if (period > 0 && position >= nextPeriod) {
      // After time travel, a listener would drown in all that it has missed.
      long missed = ((long) position - nextPeriod) / period + 1;
      nextPeriod += missed * period;
      for (int i = 0; i < Math.min(missed, 100); i++) {
        events.accept(markerEvent + 1);
      }
    }
    return Math.min(
        marker > 0 && !reached ? marker : Double.POSITIVE_INFINITY,
        period > 0 ? nextPeriod : Double.POSITIVE_INFINITY);
  }
}
