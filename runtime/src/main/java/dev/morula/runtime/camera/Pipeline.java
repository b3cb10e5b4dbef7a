package dev.morula.runtime.camera;

import android.hardware.ICameraService;
import android.hardware.camera2.CameraMetadataInfo;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.hardware.camera2.impl.CameraMetadataNative;
import android.hardware.camera2.impl.CaptureResultExtras;
import android.hardware.camera2.impl.PhysicalCaptureResultInfo;
import android.hardware.camera2.utils.SubmitInfo;
import android.os.RemoteException;
import android.os.ServiceSpecificException;
import android.util.Log;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.sys.Daemons;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Works off a Camera2 client's requests, a frame at a time, on a thread of its own.
 *
 * <p>The framework holds its lock while it waits for the pipeline, and takes that lock in each
 * callback. So callbacks go through another thread, as a phone's one-way calls do.
 */
final class Pipeline {
  private static final String TAG = "CameraPipeline";
  private static final int NONE = -1;

  /** A request, with the stream of each of its outputs. */
  record Request(CameraMetadataNative settings, Map<Output, Integer> targets) {}

  private record Burst(int id, List<Request> requests) {}

  private record Capture(int requestId, int index, long frameNumber, Request request) {
    CaptureResultExtras extras(int errorStream) {
      return new CaptureResultExtras(
          requestId,
          index,
          0,
          0,
          frameNumber,
          1,
          errorStream,
          null,
          frameNumber - 1,
          NONE,
          NONE,
          false,
          0);
    }
  }

  private interface Callback {
    void run() throws RemoteException;
  }

  private final ICameraDeviceCallbacks client;
  private final ExecutorService callbacks =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().name("CameraCallbacks").daemon().factory());

  /** Its first is being worked on. */
  @GuardedBy("this")
  private final Deque<Capture> captures = new ArrayDeque<>();

  @GuardedBy("this")
  private @Nullable Burst repeating;

  @GuardedBy("this")
  private long lastRepeatedFrame = NONE;

  @GuardedBy("this")
  private int nextRequestId;

  @GuardedBy("this")
  private long nextFrame;

  /** The frames before this one have been given up. */
  @GuardedBy("this")
  private long flushedUpTo;

  @GuardedBy("this")
  private boolean closed;

  Pipeline(ICameraDeviceCallbacks client) {
    this.client = client;
  }

  void start(Lens lens) {
    Daemons.start("CameraPipeline", () -> run(lens));
  }

  synchronized SubmitInfo submit(List<Request> requests, boolean repeats) {
    checkOpen();
    var burst = new Burst(nextRequestId++, requests);
    notifyAll();
    if (!repeats) {
      return new SubmitInfo(burst.id(), enqueue(burst));
    }
    long last = stopRepeating();
    repeating = burst;
    return new SubmitInfo(burst.id(), last);
  }

  /** Returns the number of the request's last frame. */
  synchronized long cancel(int requestId) {
    checkOpen();
    if (repeating == null || repeating.id() != requestId) {
      throw new ServiceSpecificException(
          ICameraService.ERROR_ILLEGAL_ARGUMENT, "Request " + requestId + " is not repeating");
    }
    return stopRepeating();
  }

  /** Fails the captures that have not begun, and returns as {@link #cancel} does. */
  synchronized long flush() {
    long last = stopRepeating();
    flushedUpTo = nextFrame;
    notifyAll();
    awaitIdle();
    return last;
  }

  synchronized void awaitIdle() {
    checkOpen();
    boolean interrupted = false;
    while (!captures.isEmpty() && !closed) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized void checkOpen() {
    if (closed) {
      throw new ServiceSpecificException(
          ICameraService.ERROR_DISCONNECTED, "Camera device no longer alive");
    }
  }

  void prepared(int stream) {
    tell(() -> client.onPrepared(stream));
  }

  /** Closes it, and tells the client one of {@code ICameraDeviceCallbacks.ERROR_*}. */
  synchronized void fail(int error) {
    tell(() -> client.onDeviceError(error, null));
    close();
  }

  synchronized void close() {
    closed = true;
    callbacks.shutdown();
    notifyAll();
  }

  @GuardedBy("this")
  private long stopRepeating() {
    long last = lastRepeatedFrame;
    if (repeating != null && captures.isEmpty()) {
      tell(client::onDeviceIdle);
    }
    repeating = null;
    lastRepeatedFrame = NONE;
    return last;
  }

  @GuardedBy("this")
  private long enqueue(Burst burst) {
    for (int i = 0; i < burst.requests().size(); i++) {
      captures.add(new Capture(burst.id(), i, nextFrame++, burst.requests().get(i)));
    }
    return nextFrame - 1;
  }

  private void run(Lens lens) {
    var results = new Results();
    try (var sensor = new Sensor(lens)) {
      long due = System.nanoTime();
      for (Capture capture; (capture = next(due)) != null; finish()) {
        due = Sensor.nextDue(due, Requests.frameNanos(capture.request().settings()));
        take(capture, sensor, results);
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      Log.e(TAG, "The camera has failed", e);
      fail(ICameraDeviceCallbacks.ERROR_CAMERA_DEVICE);
    }
  }

  /** Waits for a capture, and until the frame before it has lasted. It is null once closed. */
  private synchronized @Nullable Capture next(long due) throws InterruptedException {
    while (!closed) {
      Capture first = captures.peek();
      long early = due - System.nanoTime();
      if (first != null && first.frameNumber() < flushedUpTo) {
        tell(
            () ->
                client.onDeviceError(
                    ICameraDeviceCallbacks.ERROR_CAMERA_REQUEST, first.extras(NONE)));
        finish();
      } else if (early > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, early);
      } else if (first != null) {
        return first;
      } else if (repeating != null) {
        lastRepeatedFrame = enqueue(repeating);
      } else {
        wait();
      }
    }
    return null;
  }

  private synchronized void finish() {
    captures.remove();
    if (captures.isEmpty() && repeating == null) {
      tell(client::onDeviceIdle);
    }
    notifyAll();
  }

  private void take(Capture capture, Sensor sensor, Results results) throws IOException {
    CameraMetadataNative settings = capture.request().settings();
    long timestamp = sensor.expose();
    tell(() -> client.onCaptureStarted(capture.extras(NONE), timestamp));
    for (Map.Entry<Output, Integer> target : capture.request().targets().entrySet()) {
      if (target.getKey().queue().isAlive()) {
        target.getKey().write(sensor, settings, timestamp);
      } else {
        abandoned(capture, target.getValue());
      }
    }
    CameraMetadataInfo result = CameraMetadataInfo.metadata(results.next(settings, timestamp));
    tell(
        () ->
            client.onResultReceived(
                result, capture.extras(NONE), new PhysicalCaptureResultInfo[0]));
  }

  /** A request stops repeating when a surface of its has gone. */
  private synchronized void abandoned(Capture capture, int stream) {
    tell(
        () ->
            client.onDeviceError(
                ICameraDeviceCallbacks.ERROR_CAMERA_BUFFER, capture.extras(stream)));
    if (repeating != null && repeating.id() == capture.requestId()) {
      long last = stopRepeating();
      tell(() -> client.onRepeatingRequestError(last, capture.requestId()));
    }
  }

  private synchronized void tell(Callback callback) {
    if (!closed) {
      callbacks.execute(
          () -> {
            try {
              callback.run();
            } catch (RemoteException | RuntimeException e) {
              // As Binder treats a one-way call: an app's executor may have been shut down.
              Log.w(TAG, "A callback has thrown", e);
            }
          });
    }
  }
}
