package dev.morula.runtime.audio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.hardware.Camera;
import android.media.MediaRecorder;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.video.InputSurface;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an app has asked of a recorder's video, and the Surface that it comes through. The
 * recorder's lock guards it.
 */
final class RecorderVideo {
  // The defaults of AOSP's StagefrightRecorder.
  static final int DEFAULT_BIT_RATE = 192_000;

  Size size = new Size(176, 144);
  int frameRate = 30;
  int source = -1;
  int encoder = -1;
  @Nullable Camera camera;
  @Nullable Surface persistent;

  /** How many frames a second a time lapse takes; else 0. */
  double captureRate;

  private @Nullable InputSurface input;
  private @Nullable Consumer<Picture> taker;
  private Runnable leaveCamera = () -> {};

  /** The frames' time at which the recording's is 0. It is set anew after each pause. */
  private OptionalLong origin = OptionalLong.empty();

  private long frames;
  private long lastTaken;

  boolean isWanted() {
    return source >= 0;
  }

  void prepare(Size encoded) {
    input =
        persistent == null
            ? new InputSurface(encoded)
            : InputSurface.ofPersistent(persistent, encoded);
  }

  Surface newSurface() {
    if (input == null || source != MediaRecorder.VideoSource.SURFACE || persistent != null) {
      throw new IllegalStateException("failed to get surface");
    }
    return input.newSurface();
  }

  void start(@Nullable Surface preview, Consumer<Picture> pictures) {
    taker = pictures;
    requireNonNull(input).connect(pictures);
    if (source != MediaRecorder.VideoSource.SURFACE) {
      leaveCamera = CameraSource.connect(camera, preview, input.newSurface());
    }
  }

  void pause() {
    origin = OptionalLong.empty();
  }

  /**
   * When a frame is shown in a recording that is {@code length} long by now. Empty if it is left
   * out.
   */
  Optional<Duration> timeOf(long frameMicros, Duration length) {
    if (captureRate > 0) {
      if (frames > 0 && frameMicros - lastTaken < 0.9e6 / captureRate) {
        return Optional.empty();
      }
      lastTaken = frameMicros;
      return Optional.of(Duration.ofSeconds(frames++).dividedBy(frameRate));
    }
    if (origin.isEmpty()) {
      origin = OptionalLong.of(frameMicros - TimeUnit.MICROSECONDS.convert(length));
    }
    return Optional.of(Duration.of(frameMicros - origin.getAsLong(), ChronoUnit.MICROS));
  }

  /** How long a recording is for which the clock has run that long. */
  double secondsAfter(double seconds) {
    return captureRate > 0 ? (double) frames / frameRate : seconds;
  }

  /** Call it without the recorder's lock, for which the camera's thread may be waiting. */
  void close() {
    leaveCamera.run();
    if (input != null) {
      input.disconnect(requireNonNullElse(taker, _ -> {}));
    }
  }
}
