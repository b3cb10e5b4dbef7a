package dev.morula.runtime.camera;

import static java.util.Objects.requireNonNull;

import android.hardware.Camera;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.util.Log;
import android.util.Size;
import android.view.Surface;
import dev.morula.runtime.surface.BufferQueue;
import dev.morula.runtime.sys.Daemons;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A camera that is open through {@code android.hardware.Camera}. A call that fails throws as it
 * does on a phone.
 */
@SuppressWarnings("deprecation")
public final class LegacyCamera {
  private static final String TAG = "LegacyCamera";

  // Camera's messages.
  private static final int MSG_ERROR = 0x001;
  private static final int MSG_SHUTTER = 0x002;
  private static final int MSG_FOCUS = 0x004;
  static final int MSG_PREVIEW_FRAME = 0x010;
  private static final int MSG_RAW_IMAGE = 0x080;
  private static final int MSG_COMPRESSED_IMAGE = 0x100;

  /** Posts to the handler of the app's {@code Camera}. */
  interface Events {
    void post(int what, int argument, byte @Nullable [] data);
  }

  private final Events events;
  private final Lens lens;
  private final Claim claim;
  private final Deque<byte[]> callbackBuffers = new ArrayDeque<>();
  private LegacyParameters parameters = new LegacyParameters();
  private @Nullable BufferQueue preview;
  private @Nullable BufferQueue recorder;
  private int displayOrientation;
  private int audioRestriction;
  private boolean previewing;
  private boolean wantsFrame;
  private boolean bringsBuffers;
  private boolean unlocked;
  private boolean closed;

  /** The messages that the picture which is being taken owes the app. */
  private @Nullable Integer picture;

  /** Throws a {@code ServiceSpecificException} if the camera cannot be had. */
  LegacyCamera(Lens lens, Events events) {
    this.lens = lens;
    this.events = events;
    claim =
        new Claim(
            error ->
                fail(
                    error == ICameraDeviceCallbacks.ERROR_CAMERA_DISABLED
                        ? Camera.CAMERA_ERROR_DISABLED
                        : Camera.CAMERA_ERROR_EVICTED));
    claim.take(lens);
    Daemons.start("LegacyCamera", this::run);
  }

  /**
   * Sends a camera's frames to a recorder's surface too, at that surface's size and as the sensor
   * lies. Null ends that. As on a phone, the app must have called {@code Camera.unlock} before.
   */
  public static void record(Camera camera, @Nullable Surface surface) {
    if (surface != null) {
      CameraNatives.of(camera).startRecording(requireNonNull(BufferQueue.of(surface)));
    } else {
      CameraNatives.find(camera).ifPresent(LegacyCamera::stopRecording);
    }
  }

  private synchronized void startRecording(BufferQueue queue) {
    require(unlocked, "start failed: the camera is locked, or has been lost.");
    recorder = queue;
    previewing = true;
    notifyAll();
  }

  private synchronized void stopRecording() {
    recorder = null;
  }

  synchronized void setUnlocked(boolean unlocked) {
    require(true, unlocked ? "unlock failed" : "lock failed");
    this.unlocked = unlocked;
  }

  synchronized String parameters() {
    require(true, "getParameters failed (empty parameters)");
    return parameters.flatten();
  }

  synchronized void setParameters(String flattened) {
    require(true, "setParameters failed");
    try {
      parameters = new LegacyParameters(flattened);
    } catch (IllegalArgumentException e) {
      throw new RuntimeException("setParameters failed", e);
    }
  }

  synchronized void setDisplayOrientation(int degrees) {
    require(degrees >= 0 && degrees < 360 && degrees % 90 == 0, "set display orientation failed");
    displayOrientation = degrees;
  }

  synchronized void setAudioRestriction(int mode) {
    audioRestriction = mode;
  }

  synchronized int audioRestriction() {
    return audioRestriction;
  }

  synchronized void setPreview(@Nullable BufferQueue queue) throws IOException {
    if (closed || (queue != null && !queue.isAlive())) {
      throw new IOException("setPreviewTexture failed");
    }
    preview = queue;
    notifyAll();
  }

  synchronized void startPreview() {
    require(picture == null, "startPreview failed");
    previewing = true;
    notifyAll();
  }

  synchronized void stopPreview() {
    previewing = false;
    picture = null;
  }

  /** A preview that is started waits for its surface. */
  synchronized boolean isPreviewing() {
    return previewing && preview != null;
  }

  /** Without buffers, the framework asks anew for each frame. */
  synchronized void setCallback(boolean installed, boolean withBuffers) {
    wantsFrame = installed;
    bringsBuffers = installed && withBuffers;
    if (!bringsBuffers) {
      callbackBuffers.clear();
    }
  }

  synchronized void addCallbackBuffer(byte[] buffer) {
    callbackBuffers.add(buffer);
  }

  synchronized void autoFocus() {
    require(isPreviewing(), "autoFocus failed");
    events.post(MSG_FOCUS, /* argument= */ 1, null);
  }

  /** The preview stops, unless a video is being recorded. */
  synchronized void takePicture(int messages) {
    require(isPreviewing() && picture == null, "takePicture failed");
    picture = messages;
    previewing = recorder != null;
    notifyAll();
  }

  void release() {
    close();
    claim.release();
  }

  private synchronized void close() {
    closed = true;
    notifyAll();
  }

  private synchronized void fail(int error) {
    if (!closed) {
      events.post(MSG_ERROR, error, null);
      close();
    }
  }

  private void require(boolean condition, String failure) {
    if (closed || !condition) {
      throw new RuntimeException(failure);
    }
  }

  private void run() {
    try (var sensor = new Sensor(lens)) {
      for (long due = System.nanoTime(); awaitFrame(due); ) {
        due = Sensor.nextDue(due, frameNanos());
        makeFrame(sensor, sensor.expose());
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      Log.e(TAG, "The camera has failed", e);
      fail(Camera.CAMERA_ERROR_UNKNOWN);
    }
  }

  /** Returns false once the camera is closed. */
  private synchronized boolean awaitFrame(long due) throws InterruptedException {
    while (!closed) {
      long early = due - System.nanoTime();
      if (!isPreviewing() && recorder == null && picture == null) {
        wait();
      } else if (early > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, early);
      } else {
        return true;
      }
    }
    return false;
  }

  private synchronized long frameNanos() {
    return parameters.frameNanos;
  }

  /** It holds the lock, so that no frame comes after a call to stop. */
  private synchronized void makeFrame(Sensor sensor, long timestamp) throws IOException {
    if (closed) {
      return;
    }
    if (previewing && preview != null && preview.isAlive()) {
      // The front camera's image is mirrored first, and turned then.
      boolean mirrored = lens == Lens.FRONT;
      sensor.queue(
          new Framing(
              parameters.previewSize,
              parameters.zoom,
              mirrored ? -displayOrientation : displayOrientation,
              mirrored),
          preview,
          timestamp);
      callBack(sensor);
    }
    if (recorder != null && recorder.isAlive()) {
      sensor.queue(new Framing(recorder.size(), parameters.zoom), recorder, timestamp);
    }
    if (picture != null) {
      deliverPicture(sensor, picture);
      picture = null;
    }
  }

  private void callBack(Sensor sensor) {
    if (!wantsFrame || (bringsBuffers && callbackBuffers.isEmpty())) {
      return;
    }
    Size size = parameters.previewSize;
    int length = PreviewFormats.byteCount(size, parameters.yv12);
    byte[] data = bringsBuffers ? callbackBuffers.remove() : new byte[length];
    wantsFrame = bringsBuffers;
    if (data.length < length) {
      Log.e(
          TAG,
          "Callback buffer was too small! Expected "
              + length
              + " bytes, but got "
              + data.length
              + " bytes!");
      events.post(MSG_PREVIEW_FRAME, 0, null);
      return;
    }
    byte[] planes = sensor.yuv(new Framing(size, parameters.zoom));
    if (parameters.yv12) {
      PreviewFormats.toYv12(size, planes, data);
    } else {
      PreviewFormats.toNv21(size, planes, data);
    }
    events.post(MSG_PREVIEW_FRAME, 0, data);
  }

  /** Like a phone, it has no raw image and no postview to give. */
  private void deliverPicture(Sensor sensor, int messages) throws IOException {
    for (int message : new int[] {MSG_SHUTTER, MSG_RAW_IMAGE}) {
      if ((messages & message) != 0) {
        events.post(message, 0, null);
      }
    }
    if ((messages & MSG_COMPRESSED_IMAGE) != 0) {
      events.post(
          MSG_COMPRESSED_IMAGE,
          0,
          sensor.jpeg(parameters.pictureSize, parameters.zoom, parameters.jpeg));
    }
  }
}
