package dev.morula.runtime.audio;

/**
 * The marker and the period at which a track or a recorder tells its listener. They count frames.
 */
final class Markers {
  private final Runnable onMarker;
  private final Runnable onPeriod;
  private int marker;
  private boolean reached;
  private int period;
  private long nextPeriod;

  Markers(Runnable onMarker, Runnable onPeriod) {
    this.onMarker = onMarker;
    this.onPeriod = onPeriod;
  }

  void setMarker(int frame) {
    marker = frame;
    reached = false;
  }

  int marker() {
    return marker;
  }

  void setPeriod(int frames, double position) {
    period = frames;
    nextPeriod = (long) position + frames;
  }

  int period() {
    return period;
  }

  /** The position is 0 again. */
  void rewind() {
    reached = false;
    nextPeriod = period;
  }

  /** Tells of what lies before {@code position}, and returns where the next news is. */
  double pass(double position) {
    if (marker > 0 && !reached && position >= marker) {
      reached = true;
      onMarker.run();
    }
    if (period > 0 && position >= nextPeriod) {
      // After time travel, a listener would drown in all that it has missed.
      long missed = ((long) position - nextPeriod) / period + 1;
      nextPeriod += missed * period;
      for (int i = 0; i < Math.min(missed, 100); i++) {
        onPeriod.run();
      }
    }
    return Math.min(
        marker > 0 && !reached ? marker : Double.POSITIVE_INFINITY,
        period > 0 ? nextPeriod : Double.POSITIVE_INFINITY);
  }
}
