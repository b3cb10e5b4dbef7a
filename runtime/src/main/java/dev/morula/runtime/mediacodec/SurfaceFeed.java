package dev.morula.runtime.mediacodec;

import static java.util.Objects.requireNonNull;

import android.media.MediaCodec;
import android.media.MediaFormat;
import dev.morula.runtime.codec.Formats;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.video.InputSurface;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides which frames of an input Surface an encoder gets, and at what times. */
final class SurfaceFeed implements Consumer<Picture> {
  /** AOSP's {@code GraphicBufferSource} repeats a frame as often. */
  private static final int MAX_REPEATS = 10;

  /** It allows as much for frames that come unevenly. */
  private static final long JITTER_MICROS = 2000;

  private final InputSurface surface;
  private final Consumer<Picture> encoder;
  private final long leastGap;
  private final long repeatMicros;

  /** From which time on frames are dropped, or are taken again. */
  private final NavigableMap<Long, Boolean> suspended = new TreeMap<>();

  private long offset;
  private long lastMicros = Long.MIN_VALUE;
  private long nextDue = Long.MIN_VALUE;
  private @Nullable Picture last;
  private boolean closed;

  /** The encoder takes each picture over. It may wait for room, and is called with no lock held. */
  SurfaceFeed(InputSurface surface, MediaFormat format, Consumer<Picture> encoder) {
    this.surface = surface;
    this.encoder = encoder;
    double rate = Formats.number(format, MediaFormat.KEY_MAX_FPS_TO_ENCODER, 0);
    leastGap = rate > 0 ? (long) (1e6 / rate) : 0;
    repeatMicros = (long) Formats.number(format, MediaFormat.KEY_REPEAT_PREVIOUS_FRAME_AFTER, 0);
    suspended.put(
        Long.MIN_VALUE,
        Formats.number(format, MediaFormat.KEY_CREATE_INPUT_SURFACE_SUSPENDED, 0) != 0);
  }

  void connect() {
    surface.connect(this);
  }

  synchronized void tune(MediaFormat parameters) {
    offset = parameters.getNumber(MediaCodec.PARAMETER_KEY_OFFSET_TIME, offset).longValue();
    if (parameters.containsKey(MediaCodec.PARAMETER_KEY_SUSPEND)) {
      long from =
          parameters.getNumber(MediaCodec.PARAMETER_KEY_SUSPEND_TIME, Long.MIN_VALUE).longValue();
      suspended.tailMap(from, true).clear();
      suspended.put(from, Formats.number(parameters, MediaCodec.PARAMETER_KEY_SUSPEND, 0) != 0);
    }
  }

  @Override
  public void accept(Picture picture) {
    pass(admit(picture));
  }

  private void pass(@Nullable Picture picture) {
    if (picture != null) {
      encoder.accept(picture);
    }
  }

  private synchronized @Nullable Picture admit(Picture picture) {
    if (closed || isSuspendedAt(picture.micros()) || picture.micros() + JITTER_MICROS < nextDue) {
      return null;
    }
    nextDue =
        leastGap == 0
            ? Long.MIN_VALUE
            : Math.max(nextDue + leastGap, picture.micros() + leastGap / 2);
    forgetLast();
    if (repeatMicros > 0) {
      last = picture.at(picture.micros());
      repeatLater(last, 1);
    }
    return stamped(picture, picture.micros());
  }

  private boolean isSuspendedAt(long micros) {
    return requireNonNull(suspended.floorEntry(micros)).getValue();
  }

  private Picture stamped(Picture picture, long micros) {
    lastMicros = Math.max(micros + offset, lastMicros + 1);
    return picture.at(lastMicros);
  }

  private void repeatLater(Picture picture, int count) {
    CompletableFuture.delayedExecutor(repeatMicros, TimeUnit.MICROSECONDS)
        .execute(() -> pass(repeat(picture, count)));
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized @Nullable Picture repeat(Picture picture, int count) {
    if (picture != last || isSuspendedAt(picture.micros() + count * repeatMicros)) {
      return null;
    }
    if (count < MAX_REPEATS) {
      repeatLater(picture, count + 1);
    }
    return stamped(picture, picture.micros() + count * repeatMicros);
  }

  private void forgetLast() {
    if (last != null) {
      last.close();
      last = null;
    }
  }

  synchronized void close() {
    closed = true;
    forgetLast();
    surface.disconnect(this);
  }
}
