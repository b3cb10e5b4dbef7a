package dev.morula.server.hardware.audio;

import android.content.Intent;
import android.media.AudioManager;
import com.android.internal.annotations.GuardedBy;
import dev.morula.server.core.StateFile;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The volume of each {@code AudioManager.STREAM_*}, kept over a reboot. A local service, safe on
 * any thread.
 */
public final class StreamVolumes {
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

  private final StateFile levels;
  private final Consumer<Intent> announce;

  @GuardedBy("this")
  private final Set<Integer> muted = new HashSet<>();

  StreamVolumes(StateFile levels, Consumer<Intent> announce) {
    this.levels = levels;
    this.announce = announce;
  }

  /** The stream that the volume keys change when an app suggests none. */
  public static int orMusic(int suggested) {
    return suggested == AudioManager.USE_DEFAULT_STREAM_TYPE
        ? AudioManager.STREAM_MUSIC
        : suggested;
  }

  public static int min(int stream) {
    return range(stream).min();
  }

  public static int max(int stream) {
    return range(stream).max();
  }

  public synchronized int get(int stream) {
    return muted.contains(stream) ? 0 : level(stream);
  }

  public synchronized void set(int stream, int level) {
    int before = get(stream);
    levels.edit(
        all ->
            all.put(
                Integer.toString(stream),
                Integer.toString(Math.clamp(level, min(stream), max(stream)))));
    muted.remove(stream);
    if (get(stream) != before) {
      announce.accept(
          new Intent(AudioManager.VOLUME_CHANGED_ACTION)
              .putExtra(AudioManager.EXTRA_VOLUME_STREAM_TYPE, stream)
              .putExtra(AudioManager.EXTRA_VOLUME_STREAM_VALUE, get(stream))
              .putExtra(AudioManager.EXTRA_PREV_VOLUME_STREAM_VALUE, before));
    }
  }

  void dump(PrintWriter out) {
    out.println("Stream volumes:");
    for (int stream = 0; stream < RANGES.size(); stream++) {
      out.printf(
          "- stream %d:%n   Min: %d%n   Max: %d%n   streamVolume:%d%n",
          stream, min(stream), max(stream), get(stream));
    }
  }

  public synchronized void adjust(int stream, int direction) {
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

  int level(int stream) {
    String stored = levels.values().get(Integer.toString(stream));
    return stored == null ? range(stream).initial() : Integer.parseInt(stored);
  }

  private static Range range(int stream) {
    if (stream < 0 || stream >= RANGES.size()) {
      throw new IllegalArgumentException("Bad stream type " + stream);
    }
    return RANGES.get(stream);
  }
}
