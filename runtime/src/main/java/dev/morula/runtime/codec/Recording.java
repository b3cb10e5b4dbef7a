package dev.morula.runtime.codec;

import static java.util.Objects.requireNonNull;

import android.media.MediaFormat;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A file that grows with the clock: pictures as they come, the microphone's silence, or both. */
public final class Recording implements AutoCloseable {
  private final Muxer muxer;
  private final long maxSize;
  private final @Nullable Silence silence;
  private final @Nullable VideoEncoder encoder;
  private final int soundTrack;
  private final int videoTrack;
  private long soundSamples;
  private long lastPicture = -1;
  private long micros;
  private boolean full;

  /** It takes the muxer over, which must have no track yet. */
  public Recording(
      Muxer muxer, @Nullable MediaFormat video, @Nullable MediaFormat sound, long maxSize)
      throws IOException {
    this.muxer = muxer;
    this.maxSize = maxSize;
    try {
      silence = sound == null ? null : new Silence(sound);
      encoder = video == null ? null : new VideoEncoder(video);
    } catch (IOException | IllegalArgumentException e) {
      muxer.close();
      throw new IOException(e.getMessage(), e);
    }
    videoTrack = encoder == null ? -1 : muxer.addTrack(encoder.format());
    soundTrack = silence == null ? -1 : muxer.addTrack(silence.format);
  }

  public Duration duration() {
    return Duration.of(micros, ChronoUnit.MICROS);
  }

  /** About how large the file would be if it ended now. */
  public long size() {
    return muxer.size();
  }

  /** Adds a picture at that time of the file. The first is shown from the start. */
  public void add(Picture picture, Duration time) throws IOException {
    if (full) {
      return;
    }
    lastPicture =
        lastPicture < 0 ? 0 : Math.max(TimeUnit.MICROSECONDS.convert(time), lastPicture + 1);
    try (Picture timed = picture.at(lastPicture)) {
      for (Sample sample : requireNonNull(encoder).encode(timed)) {
        write(videoTrack, sample);
      }
    }
  }

  /** Makes it that long. Returns false once a further sample would make the file too large. */
  public boolean extendTo(Duration length) throws IOException {
    long end = TimeUnit.MICROSECONDS.convert(length);
    if (silence == null) {
      micros = full ? micros : end;
    } else {
      while (micros < end && write(soundTrack, silence.sample(soundSamples))) {
        micros = silence.sample(++soundSamples).micros();
      }
    }
    muxer.flush();
    return !full;
  }

  private boolean write(int track, Sample sample) throws IOException {
    full |= muxer.sizeWith(track, sample) > maxSize;
    if (!full) {
      muxer.write(track, sample);
    }
    return !full;
  }

  /** Writes the index. The last picture stays to the end. */
  public void finish() throws IOException {
    if (encoder != null) {
      if (lastPicture < 0) {
        throw new IOException("No picture has come");
      }
      muxer.write(videoTrack, Sample.end(micros));
    }
    muxer.finish();
  }

  @Override
  public void close() {
    if (encoder != null) {
      encoder.close();
    }
    muxer.close();
  }
}
