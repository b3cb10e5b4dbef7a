package test.lens;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.graphics.ImageFormat;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.location.Location;
import android.media.ExifInterface;
import android.media.Image;
import android.media.ImageReader;
import android.util.Size;
import android.view.Surface;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.After;
import org.junit.Test;

@SuppressWarnings("deprecation")
public class Camera2Test extends LensTest {
  private final BlockingQueue<Image> images = new LinkedBlockingQueue<>();
  private final BlockingQueue<TotalCaptureResult> results = new LinkedBlockingQueue<>();
  private final List<ImageReader> readers = new ArrayList<>();
  private final CameraCaptureSession.CaptureCallback captures =
      new CameraCaptureSession.CaptureCallback() {
        @Override
        public void onCaptureCompleted(
            CameraCaptureSession session, CaptureRequest request, TotalCaptureResult result) {
          results.add(result);
        }

        @Override
        public void onCaptureSequenceCompleted(CameraCaptureSession session, int id, long frame) {
          heard.add("sequence ended");
        }

        @Override
        public void onCaptureBufferLost(
            CameraCaptureSession session, CaptureRequest request, Surface target, long frame) {
          heard.add("buffer lost");
        }
      };
  private CameraDevice camera;

  @After
  public void close() {
    if (camera != null) {
      camera.close();
    }
    readers.forEach(ImageReader::close);
  }

  @Test
  public void everyListedKeyHasAValue() throws Exception {
    CameraCharacteristics front = manager.getCameraCharacteristics("1");
    assertEquals(
        CameraMetadata.LENS_FACING_FRONT, (int) front.get(CameraCharacteristics.LENS_FACING));
    assertTrue(front.getKeys().contains(CameraCharacteristics.SENSOR_ORIENTATION));
    front.getKeys().forEach(key -> assertNotNull(key.getName(), front.get(key)));
    assertTrue(front.getAvailableCaptureResultKeys().contains(CaptureResult.CONTROL_AF_STATE));
    StreamConfigurationMap streams =
        front.get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP);
    assertTrue(List.of(streams.getOutputSizes(SurfaceTexture.class)).contains(new Size(1280, 720)));
    assertEquals(
        33_333_333, streams.getOutputMinFrameDuration(ImageFormat.JPEG, new Size(640, 480)));

    assertThrows(IllegalArgumentException.class, () -> manager.getCameraCharacteristics("2"));
    assertThrows(IllegalArgumentException.class, () -> manager.setTorchMode("0", true));
    assertThrows(
        IllegalArgumentException.class,
        () -> front.get(new CameraCharacteristics.Key<>("com.vendor.key", int.class)));
  }

  @Test
  public void thereIsNoExtension() throws Exception {
    assertEquals(
        List.of(), manager.getCameraExtensionCharacteristics("1").getSupportedExtensions());
  }

  @Test
  public void framesLieAsTheSensorDoes() throws Exception {
    assertEquals("640x480 GWRB", quarters(frameOf("0", 640, 480)));
    camera.close();
    assertEquals("1280x720 BRWG", quarters(frameOf("1", 1280, 720)));
  }

  @Test
  public void aSizeIsRoundedToOneThatTheCameraHas() throws Exception {
    assertEquals("320x240 GWRB", quarters(frameOf("0", 300, 200)));
  }

  @Test
  public void aStillIsTurnedAndHasItsExif() throws Exception {
    camera = open("0");
    Surface target = reader(1920, 1440, ImageFormat.JPEG);
    CaptureRequest.Builder request = request(target);
    Location place = new Location("gps");
    place.setLatitude(-33.8568);
    place.setLongitude(151.2153);
    request.set(CaptureRequest.JPEG_ORIENTATION, 90);
    request.set(CaptureRequest.JPEG_GPS_LOCATION, place);
    session(target).capture(request.build(), captures, main);

    Image image = next(images);
    byte[] jpeg = new byte[image.getPlanes()[0].getBuffer().remaining()];
    image.getPlanes()[0].getBuffer().get(jpeg);
    assertEquals("1440x1920 RGBW", quarters(jpeg));
    assertEquals(image.getTimestamp(), (long) next(results).get(CaptureResult.SENSOR_TIMESTAMP));
    float[] found = new float[2];
    new ExifInterface(new ByteArrayInputStream(jpeg)).getLatLong(found);
    assertArrayEquals(new float[] {-33.8568f, 151.2153f}, found, 0.0001f);
  }

  @Test
  public void theFocusLocksUntilItIsCancelled() throws Exception {
    camera = open("0");
    Surface target = reader(320, 240, ImageFormat.YUV_420_888);
    CameraCaptureSession session = session(target);
    List<Integer> states = new ArrayList<>();
    for (int trigger :
        new int[] {
          0, CameraMetadata.CONTROL_AF_TRIGGER_START, 0, CameraMetadata.CONTROL_AF_TRIGGER_CANCEL
        }) {
      CaptureRequest.Builder request = request(target);
      request.set(CaptureRequest.CONTROL_AF_TRIGGER, trigger);
      session.capture(request.build(), captures, main);
      states.add(next(results).get(CaptureResult.CONTROL_AF_STATE));
    }
    int passive = CameraMetadata.CONTROL_AF_STATE_PASSIVE_FOCUSED;
    int locked = CameraMetadata.CONTROL_AF_STATE_FOCUSED_LOCKED;
    assertEquals(List.of(passive, locked, locked, passive), states);
  }

  @Test
  public void aRequestRepeatsUntilItIsAbortedOrItsSurfaceGoes() throws Exception {
    camera = open("0");
    SurfaceTexture texture = new SurfaceTexture(false);
    texture.setDefaultBufferSize(320, 240);
    Surface target = new Surface(texture);
    CameraCaptureSession session = session(target);
    session.setRepeatingRequest(request(target).build(), captures, main);
    assertEquals(0, next(results).getFrameNumber());
    assertEquals(1, next(results).getFrameNumber());
    session.abortCaptures();
    assertEquals("sequence ended", next(heard));

    session.setRepeatingRequest(request(target).build(), captures, main);
    texture.release();
    assertEquals("buffer lost", next(heard));
    assertEquals("sequence ended", next(heard));
  }

  @Test
  public void aSessionThatAsksTooMuchFails() throws Exception {
    camera = open("0");
    assertNull(session(reader(640, 480, ImageFormat.JPEG), reader(320, 240, ImageFormat.JPEG)));
    assertThrows(
        IllegalArgumentException.class,
        () -> camera.createCaptureRequest(CameraDevice.TEMPLATE_MANUAL));
  }

  @Test
  public void aSecondClientTakesTheCameraAway() throws Exception {
    BlockingQueue<String> front = new LinkedBlockingQueue<>();
    CameraManager.AvailabilityCallback watcher =
        new CameraManager.AvailabilityCallback() {
          @Override
          public void onCameraAvailable(String id) {
            front.add("free " + id);
          }

          @Override
          public void onCameraUnavailable(String id) {
            front.add("busy " + id);
          }
        };
    manager.registerAvailabilityCallback(watcher, main);
    camera = open("1");
    while (!next(front).equals("busy 1")) {}
    Camera old = Camera.open(1);
    assertEquals("disconnected", next(heard));
    old.release();
    while (!next(front).equals("free 1")) {}
    manager.unregisterAvailabilityCallback(watcher);
    assertThrows(
        CameraAccessException.class,
        () -> camera.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW));
  }

  private Image frameOf(String id, int width, int height) throws Exception {
    camera = open(id);
    Surface target = reader(width, height, ImageFormat.YUV_420_888);
    session(target).capture(request(target).build(), null, null);
    return next(images);
  }

  private Surface reader(int width, int height, int format) {
    ImageReader reader = ImageReader.newInstance(width, height, format, 8);
    reader.setOnImageAvailableListener(
        it -> Optional.ofNullable(it.acquireNextImage()).ifPresent(images::add), main);
    readers.add(reader);
    return reader.getSurface();
  }

  private CaptureRequest.Builder request(Surface target) throws CameraAccessException {
    CaptureRequest.Builder request = camera.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    request.addTarget(target);
    return request;
  }

  /** Null if it cannot be configured. */
  private CameraCaptureSession session(Surface... targets) throws Exception {
    CompletableFuture<CameraCaptureSession> made = new CompletableFuture<>();
    camera.createCaptureSession(
        List.of(targets),
        new CameraCaptureSession.StateCallback() {
          @Override
          public void onConfigured(CameraCaptureSession session) {
            made.complete(session);
          }

          @Override
          public void onConfigureFailed(CameraCaptureSession session) {
            made.complete(null);
          }
        },
        main);
    return made.get(30, TimeUnit.SECONDS);
  }
}
