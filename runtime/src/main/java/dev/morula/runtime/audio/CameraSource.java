package dev.morula.runtime.audio;

import android.hardware.Camera;
import android.view.Surface;
import dev.morula.runtime.camera.LegacyCamera;
import java.io.IOException;
import java.io.UncheckedIOException;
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
  static Runnable connect(@Nullable Camera camera, @Nullable Surface preview, Surface input) {
    Camera used = camera != null ? camera : Camera.open();
    if (camera == null) {
      if (preview != null) {
        showPreview(used, preview);
      }
      used.unlock();
    }
    LegacyCamera.record(used, input);
    return () -> {
      LegacyCamera.record(used, null);
      if (camera == null) {
        used.release();
      }
    };
  }

  private static void showPreview(Camera camera, Surface preview) {
    try {
      camera.setPreviewSurface(preview);
    } catch (IOException e) {
      camera.release();
      throw new UncheckedIOException(e);
    }
  }
}
