package dev.morula.runtime.audio;

import android.util.Log;
import dev.morula.runtime.codec.Bytes;
import dev.morula.runtime.codec.MediaInfo;
import dev.morula.runtime.codec.Sources;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The sounds of a {@code SoundPool}, and the streams that play them. */
final class Pool {
  private static final String TAG = "SoundPool";
  private static final int MAX_STREAMS = 32;
  private static final int UNKNOWN_ERROR = Integer.MIN_VALUE;

  /** One playing of a sound. Its position is in seconds. */
  static final class Voice {
    final Playhead head = new Playhead();
    final double length;
    int priority;
    int loops;
    float rate;
    boolean paused;
    boolean autoPaused;

    Voice(double length) {
      this.length = length;
    }

    boolean isOver() {
      return loops >= 0 && head.position() >= length * (loops + 1.0);
    }
  }

  private final int maxStreams;
  private final Map<Integer, Optional<Duration>> sounds = new HashMap<>();

  /** The oldest first. */
  private final Map<Integer, Voice> voices = new LinkedHashMap<>();

  private CompletableFuture<?> loading = CompletableFuture.completedFuture(0);
  private int lastSound;
  private int lastVoice;

  Pool(int maxStreams) {
    this.maxStreams = Math.clamp(maxStreams, 1, MAX_STREAMS);
  }

  /** Sounds load one after another, and {@code done} gets each one's id and status. */
  synchronized int load(Sources.Reading<Bytes> opener, BiConsumer<Integer, Integer> done) {
    int id = ++lastSound;
    sounds.put(id, Optional.empty());
    CompletableFuture<MediaInfo> probe;
    try {
      Bytes source = opener.run();
      probe =
          loading.thenCompose(_ -> Sources.probe(source)).whenComplete((_, _) -> source.close());
    } catch (IOException e) {
      probe = CompletableFuture.failedFuture(e);
    }
    loading =
        probe.handle(
            (media, failure) -> {
              if (failure == null) {
                loaded(id, media);
              } else {
                Log.e(TAG, "Unable to load sample: " + failure.getMessage());
              }
              done.accept(id, failure == null ? 0 : UNKNOWN_ERROR);
              return id;
            });
    return id;
  }

  private synchronized void loaded(int id, MediaInfo media) {
    sounds.replace(id, Optional.ofNullable(media.duration()));
  }

  synchronized boolean unload(int sound) {
    return sounds.remove(sound) != null;
  }

  /** Returns 0 if the sound is not loaded, or every stream matters more. */
  synchronized int play(int sound, int priority, int loops, float rate) {
    Duration length = sounds.getOrDefault(sound, Optional.empty()).orElse(null);
    if (length == null) {
      Log.w(TAG, "play soundID " + sound + " not READY");
      return 0;
    }
    voices.values().removeIf(Voice::isOver);
    if (voices.size() == maxStreams) {
      Voice least =
          Collections.min(voices.values(), Comparator.comparingInt(voice -> voice.priority));
      if (least.priority > priority) {
        return 0;
      }
      voices.values().remove(least);
    }
    voices.put(++lastVoice, new Voice(length.toNanos() / 1e9));
    change(
        lastVoice,
        voice -> {
          voice.priority = priority;
          voice.loops = loops;
          voice.rate = rate;
        });
    return lastVoice;
  }

  synchronized void change(int stream, Consumer<Voice> change) {
    Voice voice = voices.get(stream);
    if (voice != null) {
      change.accept(voice);
      voice.head.setRate(voice.paused || voice.autoPaused ? 0 : Math.clamp(voice.rate, 0.5f, 2f));
    }
  }

  synchronized void setAutoPaused(boolean paused) {
    voices.keySet().forEach(stream -> change(stream, voice -> voice.autoPaused = paused));
  }

  synchronized void stop(int stream) {
    voices.remove(stream);
  }
}
