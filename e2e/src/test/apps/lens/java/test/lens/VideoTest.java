package test.lens;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.media.MediaRecorder;
import java.io.File;
import java.io.IOException;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** The device test sets the recording as the scene between the two. */
@SuppressWarnings("deprecation")
public class VideoTest extends LensTest {
  private final SurfaceTexture texture = new SurfaceTexture(false);
  private final Camera camera = Camera.open();

  @Before
  public void preview() throws IOException {
    camera.setPreviewTexture(texture);
    camera.startPreview();
  }

  @After
  public void release() {
    camera.release();
    texture.release();
  }

  @Test
  public void records() throws Exception {
    MediaRecorder recorder = new MediaRecorder(context);
    camera.setPreviewCallback((frame, from) -> heard.add("frame"));
    camera.unlock();
    recorder.setCamera(camera);
    recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
    recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264);
    recorder.setVideoSize(640, 480);
    recorder.setOutputFile(new File(context.getFilesDir(), "clip.mp4"));
    recorder.prepare();
    recorder.start();
    heard.clear();
    for (int frames = 0; frames < 15; frames++) {
      next(heard);
    }
    recorder.stop();
    recorder.release();
    assertTrue(new File(context.getFilesDir(), "clip.mp4").length() > 0);
  }

  @Test
  public void seesTheRecording() throws Exception {
    Camera.Parameters parameters = camera.getParameters();
    parameters.setRotation(90);
    camera.setParameters(parameters);
    camera.takePicture(null, null, (jpeg, from) -> heard.add(quarters(jpeg)));
    assertEquals("1440x1920 GWRB", next(heard));
  }
}
