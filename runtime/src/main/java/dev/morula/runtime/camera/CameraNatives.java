package dev.morula.runtime.camera;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.os.Parcel;
import android.os.ServiceSpecificException;
import android.system.OsConstants;
import android.util.Log;
import android.view.Surface;
import dev.morula.runtime.link.Counts;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.NativeField;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The old camera API, served by {@link LegacyCamera}. */
@Serves(Camera.class)
@Ignores(
    reason = "The focus is found at once and never moves, and no face is looked for",
    methods = {"native_cancelAutoFocus", "enableFocusMoveCallback", "_stopFaceDetection"})
@Counts(
    feature = "silencing the device while a camera is open",
    methods = "android.hardware.Camera#setAudioRestriction")
@SuppressWarnings({"deprecation", "DoNotCallSuggester"})
public final class CameraNatives {
  private static final NativeField<Camera, LegacyCamera> HALF =
      new NativeField<>(
          LegacyCamera.class,
          owner -> mNativeContext(owner),
          (owner, handle) -> mNativeContext(owner, handle));

  private CameraNatives() {}

  public static int _getNumberOfCameras(Parcel attribution, int devicePolicy) {
    return Lens.values().length;
  }

  public static void _getCameraInfo(
      int id, int rotationOverride, Parcel attribution, int devicePolicy, Camera.CameraInfo info) {
    if (id < 0 || id >= Lens.values().length) {
      throw new RuntimeException("Unknown camera ID");
    }
    Lens lens = Lens.withId(String.valueOf(id));
    info.facing =
        lens == Lens.FRONT
            ? Camera.CameraInfo.CAMERA_FACING_FRONT
            : Camera.CameraInfo.CAMERA_FACING_BACK;
    info.orientation = lens.orientation;
    info.canDisableShutterSound = true;
  }

  public static int native_setup(
      Camera camera,
      Object self,
      int id,
      int rotationOverride,
      boolean slowJpeg,
      Parcel attribution,
      int devicePolicy) {
    try {
      var opened =
          new LegacyCamera(
              Lens.withId(String.valueOf(id)),
              (what, argument, data) -> postEventFromNative(self, what, argument, 0, data));
      HALF.attach(camera, opened);
      return 0;
    } catch (ServiceSpecificException refused) {
      Log.w(
          "Camera",
          "An error occurred while connecting to camera " + id + ": " + refused.getMessage());
      return -OsConstants.EACCES;
    }
  }

  public static void native_release(Camera camera) {
    HALF.detach(camera).ifPresent(LegacyCamera::release);
  }

  public static void unlock(Camera camera) {
    of(camera).setUnlocked(true);
  }

  public static void lock(Camera camera) {
    of(camera).setUnlocked(false);
  }

  public static void reconnect(Camera camera) {
    lock(camera);
  }

  public static void setPreviewSurface(Camera camera, @Nullable Surface surface)
      throws IOException {
    of(camera).setPreview(surface == null ? null : BufferQueue.of(surface));
  }

  public static void setPreviewTexture(Camera camera, @Nullable SurfaceTexture texture)
      throws IOException {
    Surface surface = texture == null ? null : new Surface(texture);
    try {
      setPreviewSurface(camera, surface);
    } finally {
      if (surface != null) {
        surface.release();
      }
    }
  }

  public static void startPreview(Camera camera) {
    of(camera).startPreview();
  }

  public static void _stopPreview(Camera camera) {
    of(camera).stopPreview();
  }

  public static boolean previewEnabled(Camera camera) {
    return of(camera).isPreviewing();
  }

  public static void setHasPreviewCallback(Camera camera, boolean installed, boolean withBuffers) {
    // The framework calls this for a frame that was on its way when the camera was released.
    find(camera).ifPresent(it -> it.setCallback(installed, withBuffers));
  }

  public static void _addCallbackBuffer(Camera camera, byte @Nullable [] buffer, int message) {
    if (buffer != null && message == LegacyCamera.MSG_PREVIEW_FRAME) {
      find(camera).ifPresent(it -> it.addCallbackBuffer(buffer));
    }
  }

  public static void native_autoFocus(Camera camera) {
    of(camera).autoFocus();
  }

  public static void native_takePicture(Camera camera, int messages) {
    of(camera).takePicture(messages);
  }

  public static void startSmoothZoom(Camera camera, int value) {
    throw new RuntimeException("start smooth zoom failed");
  }

  public static void stopSmoothZoom(Camera camera) {
    throw new RuntimeException("stop smooth zoom failed");
  }

  public static void _startFaceDetection(Camera camera, int type) {
    throw new IllegalArgumentException("invalid face detection type=" + type);
  }

  public static void setDisplayOrientation(Camera camera, int degrees) {
    of(camera).setDisplayOrientation(degrees);
  }

  /** The shutter is silent either way, as {@code MediaActionSound} is. */
  public static boolean _enableShutterSound(Camera camera, boolean enabled) {
    return true;
  }

  public static void native_setParameters(Camera camera, String flattened) {
    of(camera).setParameters(flattened);
  }

  public static String native_getParameters(Camera camera) {
    return of(camera).parameters();
  }

  public static void setAudioRestriction(Camera camera, int mode) {
    of(camera).setAudioRestriction(mode);
  }

  public static int getAudioRestriction(Camera camera) {
    return of(camera).audioRestriction();
  }

  static LegacyCamera of(Camera camera) {
    return find(camera)
        .orElseThrow(
            () -> new RuntimeException("Camera is being used after Camera.release() was called"));
  }

  static Optional<LegacyCamera> find(Camera camera) {
    return HALF.find(camera);
  }

  @Hidden(Camera.class)
  private static native long mNativeContext(Camera camera);

  @Hidden(Camera.class)
  private static native void mNativeContext(Camera camera, long handle);

  @Hidden(Camera.class)
  private static native void postEventFromNative(
      Object self, int what, int argument, int second, @Nullable Object data);
}
