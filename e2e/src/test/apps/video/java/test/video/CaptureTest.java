package test.video;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.app.ActivityOptions;
import android.app.Presentation;
import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.PixelFormat;
import android.hardware.display.DisplayManager;
import android.hardware.display.VirtualDisplay;
import android.media.CamcorderProfile;
import android.media.Image;
import android.media.ImageReader;
import android.media.MediaFormat;
import android.media.MediaMetadataRetriever;
import android.media.MediaRecorder;
import android.os.Handler;
import android.os.Looper;
import android.view.Display;
import android.view.Surface;
import android.view.View;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import org.junit.Test;

public class CaptureTest extends VideoTest {
  private final DisplayManager displays = context.getSystemService(DisplayManager.class);

  private MediaRecorder prepared(File file) throws IOException {
    MediaRecorder recorder = new MediaRecorder(context);
    recorder.setAudioSource(MediaRecorder.AudioSource.MIC);
    recorder.setVideoSource(MediaRecorder.VideoSource.SURFACE);
    recorder.setProfile(CamcorderProfile.get(0, CamcorderProfile.QUALITY_QVGA));
    recorder.setOrientationHint(270);
    recorder.setOutputFile(file);
    recorder.prepare();
    return recorder;
  }

  @Test
  public void aRecorderTakesASurface() throws Exception {
    File file = file();
    MediaRecorder recorder = prepared(file);
    Surface surface = recorder.getSurface();
    recorder.start();
    paint(surface, Color.RED);
    recorder.pause();
    paint(surface, Color.GREEN);
    recorder.resume();
    outputOf("cmd clock advance 1s");
    paint(surface, Color.BLUE);
    recorder.stop();
    recorder.release();

    Track video = Track.of(file, 0);
    assertEquals(2, video.samples.size());
    assertTrue(video.samples.get(1).micros >= 1_000_000);
    assertEquals(240, frameOf(file, 0).getWidth());
    assertColour(Color.RED, middleOf(frameOf(file, 0)));
    assertColour(Color.BLUE, middleOf(frameOf(file, video.samples.get(1).micros)));
    assertEquals(
        MediaFormat.MIMETYPE_AUDIO_AAC, Track.of(file, 1).format.getString(MediaFormat.KEY_MIME));
  }

  @Test
  public void aRecorderThatHasHadNoFrameFailsToStop() throws Exception {
    MediaRecorder recorder = prepared(file());
    recorder.start();
    assertEquals("stop failed.", assertThrows(RuntimeException.class, recorder::stop).getMessage());
    recorder.release();
  }

  @Test
  public void aVirtualDisplayShowsAPresentationInItsSurface() throws Exception {
    try (ImageReader reader = ImageReader.newInstance(320, 240, PixelFormat.RGBA_8888, 2)) {
      VirtualDisplay virtual =
          displays.createVirtualDisplay(
              "Own",
              320,
              240,
              160,
              reader.getSurface(),
              0,
              new VirtualDisplay.Callback() {
                @Override
                public void onPaused() {
                  heard.add("paused");
                }

                @Override
                public void onStopped() {
                  heard.add("stopped");
                }
              },
              new Handler(Looper.getMainLooper()));
      Display display = virtual.getDisplay();
      assertEquals("Own", display.getName());
      assertEquals(Display.FLAG_PRIVATE, display.getFlags() & Display.FLAG_PRIVATE);
      View content =
          onMain(
              () -> {
                Presentation presentation = new Presentation(context, display);
                View view = new View(presentation.getContext());
                view.setBackgroundColor(Color.GREEN);
                presentation.setContentView(view);
                presentation.show();
                return view;
              });
      await(
          "the presentation",
          () -> {
            try (Image image = reader.acquireLatestImage()) {
              return image != null && middleOf(image) == Color.GREEN;
            }
          });
      virtual.resize(400, 240, 160);
      await("the new width", () -> content.getWidth() == 400);
      virtual.setSurface(null);
      virtual.release();
      expect("paused", "stopped");
      await("its removal", () -> displays.getDisplay(display.getDisplayId()) == null);
    }
  }

  @Test
  public void anAppMayNotMirrorTheScreen() {
    assertThrows(
        SecurityException.class,
        () ->
            displays.createVirtualDisplay(
                "Spy", 320, 240, 160, null, DisplayManager.VIRTUAL_DISPLAY_FLAG_PUBLIC));
  }

  /** As Appium does it. */
  @Test
  public void screenrecordEndsWholeOnAnInterrupt() throws Exception {
    View view = show(View::new);
    instrumentation.runOnMainSync(() -> view.setBackgroundColor(Color.BLUE));
    awaitOnScreen(Color.BLUE);
    String path = "/data/local/tmp/recorded.mp4";
    try (InputStream recording = shell("screenrecord --size 270x600 --bugreport " + path)) {
      await("the file", () -> new String(outputOf("ls /data/local/tmp")).contains("recorded.mp4"));
      outputOf("kill -2 " + new String(outputOf("pidof screenrecord")).trim());
      assertEquals("", new String(recording.readAllBytes()));
    }
    Bitmap frame = frameOf(file(outputOf("cat " + path)), 0);
    outputOf("rm " + path);
    assertEquals(600, frame.getHeight());
    assertColour(Color.BLUE, middleOf(frame));
  }

  @Test
  public void aTimeLapseKeepsFewFramesAndItsPlace() throws Exception {
    File file = file();
    MediaRecorder recorder = new MediaRecorder(context);
    recorder.setVideoSource(MediaRecorder.VideoSource.SURFACE);
    recorder.setProfile(CamcorderProfile.get(0, CamcorderProfile.QUALITY_TIME_LAPSE_QVGA));
    recorder.setCaptureRate(1 / 3600.0);
    recorder.setLocation(48.5f, 11.25f);
    recorder.setOutputFile(file);
    recorder.prepare();
    recorder.start();
    for (int colour : COLOURS) {
      paint(recorder.getSurface(), colour);
    }
    recorder.stop();
    recorder.release();
    assertEquals(1, Track.of(file, 0).samples.size());
    try (MediaMetadataRetriever retriever = new MediaMetadataRetriever()) {
      retriever.setDataSource(file.getPath());
      assertEquals(
          "+48.5000+011.2500/",
          retriever.extractMetadata(MediaMetadataRetriever.METADATA_KEY_LOCATION));
    }
  }

  @Test
  public void anActivityStartsOnAVirtualDisplay() {
    VirtualDisplay virtual = displays.createVirtualDisplay("Own", 320, 240, 160, null, 0);
    int id = virtual.getDisplay().getDisplayId();
    Activity activity =
        instrumentation.startActivitySync(
            new Intent(context, Stage.class)
                .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_MULTIPLE_TASK),
            ActivityOptions.makeBasic().setLaunchDisplayId(id).toBundle());
    assertEquals(id, activity.getDisplay().getDisplayId());
    activity.finish();
    virtual.release();
  }
}
