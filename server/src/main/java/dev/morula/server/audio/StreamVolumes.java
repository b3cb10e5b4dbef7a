package dev.morula.server.audio;

import android.media.AudioManager;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The volume of each {@code AudioManager.STREAM_*}. Thread-safe. */
final class StreamVolumes {
  private record Range(int min, int initial, int max) {}

  /** By stream, from voice call to assistant, as AOSP's AudioService has them. */
  private static final List<Range> RANGES =
      List.of(
          new Range(1, 4, 5),
          new Range(0, 5, 7),
          new Range(0, 5, 7),
          new Range(0, 5, 15),
          new Range(1, 6, 7),
          new Range(0, 5, 7),
          new Range(0, 7, 15),
          new Range(0, 5, 7),
          new Range(0, 5, 15),
          new Range(0, 5, 15),
          new Range(1, 5, 15),
          new Range(0, 5, 15));

  private final Map<Integer, Integer> levels = new HashMap<>();
  private final Set<Integer> muted = new HashSet<>();

  static int min(int stream) {
    return range(stream).min();
  }

  static int max(int stream) {
    return range(stream).max();
  }

  synchronized int get(int stream) {
    return muted.contains(stream) ? 0 : level(stream);
  }

  synchronized void set(int stream, int level) {
    levels.put(stream, Math.clamp(level, min(stream), max(stream)));
    muted.remove(stream);
  }

  synchronized void adjust(int stream, int direction) {
    switch (direction) {
      case AudioManager.ADJUST_LOWER, AudioManager.ADJUST_SAME, AudioManager.ADJUST_RAISE ->
          set(stream, level(stream) + direction);
      case AudioManager.ADJUST_MUTE -> muted.add(stream);
      case AudioManager.ADJUST_UNMUTE -> muted.remove(stream);
      case AudioManager.ADJUST_TOGGLE_MUTE ->
          adjust(
              stream,
              muted.contains(stream) ? AudioManager.ADJUST_UNMUTE : AudioManager.ADJUST_MUTE);
      default -> throw new IllegalArgumentException("Bad direction " + direction);
    }
  }

  private int level(int stream) {
    return levels.getOrDefault(stream, range(stream).initial());
  }

  private static Range range(int stream) {
    if (stream < 0 || stream >= RANGES.size()) {
      throw new IllegalArgumentException("Bad stream type " + stream);
    }
    return RANGES.get(stream);
  }
}
