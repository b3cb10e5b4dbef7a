package test.lens;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.graphics.YuvImage;
import android.hardware.Camera;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.After;
import org.junit.Test;

@SuppressWarnings("deprecation")
public class OldCameraTest extends LensTest {
  private final BlockingQueue<byte[]> data = new LinkedBlockingQueue<>();
  private final SurfaceTexture texture = new SurfaceTexture(false);
  private final Camera camera = Camera.open();

  @After
  public void release() {
    camera.release();
    texture.release();
  }

  @Test
  public void aCallbackGetsNv21InItsOwnBuffer() throws Exception {
    byte[] buffer = new byte[640 * 480 * 3 / 2];
    camera.setPreviewCallbackWithBuffer((frame, from) -> data.add(frame));
    camera.addCallbackBuffer(buffer);
    preview();
    assertSame(buffer, next(data));
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    new YuvImage(buffer, ImageFormat.NV21, 640, 480, null)
        .compressToJpeg(new Rect(0, 0, 640, 480), 90, jpeg);
    assertEquals("640x480 GWRB", quarters(jpeg.toByteArray()));
  }

  @Test
  public void yv12HasPaddedRows() throws Exception {
    Camera.Parameters parameters = camera.getParameters();
    parameters.setPreviewFormat(ImageFormat.YV12);
    parameters.setPreviewSize(720, 480);
    camera.setParameters(parameters);
    camera.setOneShotPreviewCallback((frame, from) -> data.add(frame));
    preview();
    byte[] frame = next(data);
    int v = 720 * 480;
    int u = v + 368 * 240;
    assertEquals(u + 368 * 240, frame.length);
    assertEquals(
        "720x480 GWRB",
        quarters(
            720,
            480,
            (x, y) ->
                colour(
                    frame[y * 720 + x],
                    frame[u + y / 2 * 368 + x / 2],
                    frame[v + y / 2 * 368 + x / 2])));
  }

  @Test
  public void aPictureEndsThePreview() throws Exception {
    assertThrows(RuntimeException.class, () -> camera.takePicture(null, null, null));
    Camera.Parameters parameters = camera.getParameters();
    parameters.setPictureSize(640, 480);
    parameters.setRotation(90);
    camera.setParameters(parameters);
    preview();
    camera.autoFocus((found, from) -> heard.add(found));
    assertEquals(true, next(heard));
    camera.takePicture(() -> heard.add("shutter"), null, (jpeg, from) -> data.add(jpeg));
    assertEquals("480x640 RGBW", quarters(next(data)));
    assertEquals("shutter", next(heard));
    assertThrows(RuntimeException.class, () -> camera.takePicture(null, null, null));
  }

  @Test
  public void aSizeThatItLacksIsRefused() {
    Camera.Parameters parameters = camera.getParameters();
    parameters.setPreviewSize(123, 45);
    assertEquals(
        "setParameters failed",
        assertThrows(RuntimeException.class, () -> camera.setParameters(parameters)).getMessage());
    assertEquals(640, camera.getParameters().getPreviewSize().width);
  }

  @Test
  public void itIsToldOfItsEviction() throws Exception {
    camera.setErrorCallback((error, from) -> heard.add(error));
    open("0").close();
    assertEquals(Camera.CAMERA_ERROR_EVICTED, next(heard));
    assertThrows(RuntimeException.class, camera::startPreview);
    camera.release();
    assertEquals(
        "Camera is being used after Camera.release() was called",
        assertThrows(RuntimeException.class, camera::getParameters).getMessage());
  }

  private void preview() throws IOException {
    camera.setPreviewTexture(texture);
    camera.startPreview();
  }
}
