package test.video;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.app.Instrumentation;
import android.content.Context;
import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.media.Image;
import android.media.MediaCodec.BufferInfo;
import android.media.MediaCodecInfo.CodecCapabilities;
import android.media.MediaFormat;
import android.media.MediaMetadataRetriever;
import android.media.MediaMuxer;
import android.os.ParcelFileDescriptor;
import android.view.Gravity;
import android.view.Surface;
import android.view.View;
import android.widget.FrameLayout;
import androidx.test.platform.app.InstrumentationRegistry;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.After;

/** What the tests share: clips whose colour tells the time, and a screen to show them on. */
abstract class VideoTest {
  /** Each lasts half a second of a clip, and begins with a sync sample. */
  static final int[] COLOURS = {Color.RED, Color.GREEN, Color.BLUE, Color.YELLOW};

  static final int WIDTH = 160;
  static final int HEIGHT = 96;
  static final int FRAMES_OF_A_COLOUR = 5;
  static final int FRAMES = FRAMES_OF_A_COLOUR * COLOURS.length;
  static final long FRAME_MICROS = 100_000;
  static final int SAMPLE_RATE = 48_000;
  static final int TONE_HERTZ = 500;

  /** A screenshot is dear, and the player needs the processor. */
  private static final long POLL_NANOS = 20_000_000;

  final Instrumentation instrumentation = InstrumentationRegistry.getInstrumentation();
  final Context context = instrumentation.getTargetContext();
  final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private Activity stage;

  @After
  public void leaveTheStage() {
    if (stage != null) {
      stage.finish();
    }
  }

  void expect(String... events) throws InterruptedException {
    for (String event : events) {
      assertEquals(event, heard.poll(30, TimeUnit.SECONDS));
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!condition.call()) {
      assertTrue(what, System.nanoTime() < deadline);
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  <T> T onMain(Callable<T> step) throws Exception {
    FutureTask<T> task = new FutureTask<>(step);
    instrumentation.runOnMainSync(task);
    return task.get();
  }

  /** Puts a view into the middle of the screen, as large as it can be. */
  <T extends View> T show(Function<Context, T> maker) throws Exception {
    stage =
        instrumentation.startActivitySync(
            new Intent(context, Stage.class).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
    return onMain(
        () -> {
          T view = maker.apply(stage);
          stage.setContentView(view, new FrameLayout.LayoutParams(-1, -1, Gravity.CENTER));
          return view;
        });
  }

  void awaitOnScreen(int colour) throws Exception {
    await(
        "the screen shows " + Integer.toHexString(colour),
        () -> {
          Bitmap screen = instrumentation.getUiAutomation().takeScreenshot();
          int middle = middleOf(screen);
          screen.recycle();
          return isNear(colour, middle);
        });
  }

  static int middleOf(Bitmap picture) {
    return picture.getPixel(picture.getWidth() / 2, picture.getHeight() / 2);
  }

  static int middleOf(Image rgba) {
    Image.Plane plane = rgba.getPlanes()[0];
    ByteBuffer bytes = plane.getBuffer();
    int at = rgba.getHeight() / 2 * plane.getRowStride() + rgba.getWidth() / 2 * 4;
    return Color.rgb(bytes.get(at) & 0xff, bytes.get(at + 1) & 0xff, bytes.get(at + 2) & 0xff);
  }

  static boolean isNear(int one, int other) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs((one >> shift & 0xff) - (other >> shift & 0xff)) <= 16);
  }

  static void assertColour(int expected, int actual) {
    assertTrue(
        Integer.toHexString(actual) + " is not " + Integer.toHexString(expected),
        isNear(expected, actual));
  }

  static void paint(Surface surface, int colour) {
    Canvas canvas = surface.lockCanvas(null);
    canvas.drawColor(colour);
    surface.unlockCanvasAndPost(canvas);
  }

  /** By BT.601, in video's range. */
  static int[] yuvOf(int colour) {
    int r = Color.red(colour);
    int g = Color.green(colour);
    int b = Color.blue(colour);
    return new int[] {
      16 + (66 * r + 129 * g + 25 * b) / 256,
      128 + (-38 * r - 74 * g + 112 * b) / 256,
      128 + (112 * r - 94 * g - 18 * b) / 256
    };
  }

  static MediaFormat videoFormat(String type, int colourFormat) {
    MediaFormat format = MediaFormat.createVideoFormat(type, WIDTH, HEIGHT);
    format.setInteger(MediaFormat.KEY_COLOR_FORMAT, colourFormat);
    format.setInteger(MediaFormat.KEY_BIT_RATE, 500_000);
    format.setInteger(MediaFormat.KEY_FRAME_RATE, 10);
    format.setFloat(MediaFormat.KEY_I_FRAME_INTERVAL, 0.5f);
    return format;
  }

  /** Its top left corner is black, so that a turn shows. */
  static Track pictures(String type) throws IOException {
    Track raw = new Track(videoFormat(type, CodecCapabilities.COLOR_FormatYUV420Flexible));
    int luma = WIDTH * HEIGHT;
    for (int frame = 0; frame < FRAMES; frame++) {
      int[] yuv = yuvOf(COLOURS[frame / FRAMES_OF_A_COLOUR]);
      byte[] bytes = new byte[luma * 3 / 2];
      int[] starts = {0, luma, luma * 5 / 4, bytes.length};
      for (int plane = 0; plane < 3; plane++) {
        Arrays.fill(bytes, starts[plane], starts[plane + 1], (byte) yuv[plane]);
        int shrink = plane == 0 ? 1 : 2;
        for (int y = 0; y < 16 / shrink; y++) {
          int row = starts[plane] + y * WIDTH / shrink;
          Arrays.fill(bytes, row, row + 16 / shrink, (byte) yuvOf(Color.BLACK)[plane]);
        }
      }
      raw.samples.add(new Track.Sample(bytes, frame * FRAME_MICROS, 0));
    }
    return raw.encoded();
  }

  /** As long as the pictures, in one channel. */
  static Track tone(String type) throws IOException {
    Track raw = new Track(MediaFormat.createAudioFormat(type, SAMPLE_RATE, 1));
    raw.format.setInteger(MediaFormat.KEY_BIT_RATE, 64_000);
    int piece = SAMPLE_RATE / 20;
    for (int at = 0; at < 2 * SAMPLE_RATE; at += piece) {
      ByteBuffer pcm = ByteBuffer.allocate(2 * piece).order(ByteOrder.nativeOrder());
      for (int i = at; i < at + piece; i++) {
        pcm.putShort((short) (10_000 * Math.sin(2 * Math.PI * TONE_HERTZ * i / SAMPLE_RATE)));
      }
      raw.samples.add(new Track.Sample(pcm.array(), at * 1_000_000L / SAMPLE_RATE, 0));
    }
    return raw.encoded();
  }

  File file() throws IOException {
    return File.createTempFile("video", "", context.getCacheDir());
  }

  File file(byte[] content) throws IOException {
    return Files.write(file().toPath(), content).toFile();
  }

  File mux(int container, int degrees, Track... tracks) throws IOException {
    File file = file();
    MediaMuxer muxer = new MediaMuxer(file.getPath(), container);
    muxer.setOrientationHint(degrees);
    for (Track track : tracks) {
      muxer.addTrack(track.format);
    }
    muxer.start();
    BufferInfo info = new BufferInfo();
    for (int i = 0; i < tracks.length; i++) {
      for (Track.Sample sample : tracks[i].samples) {
        info.set(0, sample.bytes.length, sample.micros, sample.flags);
        muxer.writeSampleData(i, ByteBuffer.wrap(sample.bytes), info);
      }
    }
    muxer.stop();
    muxer.release();
    return file;
  }

  File mp4() throws IOException {
    return mux(
        MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4,
        0,
        pictures(MediaFormat.MIMETYPE_VIDEO_AVC),
        tone(MediaFormat.MIMETYPE_AUDIO_AAC));
  }

  File webm() throws IOException {
    return mux(
        MediaMuxer.OutputFormat.MUXER_OUTPUT_WEBM,
        0,
        pictures(MediaFormat.MIMETYPE_VIDEO_VP9),
        tone(MediaFormat.MIMETYPE_AUDIO_OPUS));
  }

  /** A whole container, around samples that no decoder takes. */
  File garbled(String type, int container) throws IOException {
    Track track = pictures(type);
    // What the muxer reads stays: a start code and a unit's type, or the kind of a VP9 frame.
    int kept = type.equals(MediaFormat.MIMETYPE_VIDEO_AVC) ? 5 : 1;
    for (Track.Sample sample : track.samples) {
      Arrays.fill(sample.bytes, kept, sample.bytes.length, (byte) 0x65);
      sample.bytes[kept] = 0;
    }
    return mux(container, 0, track);
  }

  static Bitmap frameOf(File file, long micros) throws IOException {
    try (MediaMetadataRetriever retriever = new MediaMetadataRetriever()) {
      retriever.setDataSource(file.getPath());
      return retriever.getFrameAtTime(micros, MediaMetadataRetriever.OPTION_CLOSEST);
    }
  }

  InputStream shell(String command) {
    return new ParcelFileDescriptor.AutoCloseInputStream(
        instrumentation.getUiAutomation().executeShellCommand(command));
  }

  byte[] outputOf(String command) throws IOException {
    try (InputStream out = shell(command)) {
      return out.readAllBytes();
    }
  }
}
