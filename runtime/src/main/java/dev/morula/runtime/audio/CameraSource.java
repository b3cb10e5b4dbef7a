package dev.morula.runtime.audio;

import android.hardware.Camera;
import android.view.Surface;
import dev.morula.runtime.link.Unsupported;
import org.jspecify.annotations.Nullable;

/** A recorder's video source {@code CAMERA}: the old Camera API as a producer into its Surface. */
final class CameraSource {
  private CameraSource() {}

  /**
   * Has a camera draw into {@code input} until the result is run.
   *
   * @param camera the app's, or null if the recorder is to open the back camera itself
   * @param preview where such a camera of its own shows its preview, or null
   */
  @SuppressWarnings("DoNotCallSuggester")
  static Runnable connect(@Nullable Camera camera, @Nullable Surface preview, Surface input) {
    throw Unsupported.of("the video source CAMERA in MediaRecorder");
  }
}
