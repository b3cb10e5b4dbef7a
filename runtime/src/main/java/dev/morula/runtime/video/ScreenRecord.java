package dev.morula.runtime.video;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Paint;
import android.hardware.display.DisplayManager;
import android.hardware.display.DisplayManagerGlobal;
import android.hardware.display.IDisplayManager;
import android.hardware.display.VirtualDisplayConfig;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.util.DisplayMetrics;
import android.util.Size;
import android.view.DisplayInfo;
import dev.morula.protocol.CommandServer;
import dev.morula.runtime.codec.Picture;
import dev.morula.runtime.codec.Sample;
import dev.morula.runtime.codec.VideoEncoder;
import dev.morula.runtime.surface.HostPixels;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.runtime.sys.ThisProcess;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The process of the shell's {@code screenrecord}. It mirrors a display into an encoder. */
public final class ScreenRecord {
  private static final int TEXT_LINES = 40;

  private record Streams(OutputStream out, OutputStream err) {}

  private final Map<String, String> options = new HashMap<>();
  private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
  private final Streams streams;

  private ScreenRecord(String[] arguments, Streams streams) {
    this.streams = streams;
    Stream.of(arguments).map(it -> it.split("=", 2)).forEach(it -> options.put(it[0], it[1]));
  }

  /** Each argument is {@code NAME=VALUE}. The shell has checked them. */
  public static void main(String[] arguments) throws IOException {
    var connected = new CompletableFuture<Streams>();
    CommandServer.start(
        ThisProcess.run().programSocket(ThisProcess.pid()),
        (_, _, out, err) -> {
          connected.complete(new Streams(out, err));
          // The shell takes the exit code from zygote.
          return new CompletableFuture<Integer>().join();
        });
    var record = new ScreenRecord(arguments, connected.join());
    // A signal ends the recording, and the process only once the file is whole.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  record.ended.complete(null);
                  new CompletableFuture<Void>().join();
                }));
    int status = 1;
    try {
      record.run();
      status = 0;
    } catch (IOException | RemoteException | InterruptedException | RuntimeException e) {
      record.streams.err().write(("screenrecord: " + e.getMessage() + "\n").getBytes(UTF_8));
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  private int number(String name) {
    return Integer.parseInt(options.getOrDefault(name, "0"));
  }

  private void run() throws IOException, RemoteException, InterruptedException {
    DisplayInfo display = displays().getDisplayInfo(number("display"));
    if (display == null) {
      throw new IOException("There is no display " + number("display"));
    }
    Size size =
        options.containsKey("size")
            ? Size.parseSize(options.get("size"))
            : new Size(display.logicalWidth, display.logicalHeight);
    size = new Size(size.getWidth() & ~1, size.getHeight() & ~1);
    String path = options.get("file");
    if (options.containsKey("verbose") && path != null) {
      streams
          .out()
          .write(
              "Display is %dx%d\nConfiguring recorder for %s video/avc at %s bits a second\n"
                  .formatted(display.logicalWidth, display.logicalHeight, size, number("bit-rate"))
                  .getBytes(UTF_8));
    }
    if (path == null) {
      stream(size, streams.out());
      return;
    }
    // Tools take the file's being there as the sign that it has begun, and FFmpeg may have to be
    // fetched.
    try (var file = new FileOutputStream(path)) {
      if (options.containsKey("raw")) {
        stream(size, file);
      } else {
        try (var video = new ScreenVideo(file.getFD(), size, number("bit-rate"))) {
          mirror(size, video);
          video.finish();
        }
      }
    }
  }

  /** Writes bare H.264. The encoder goes with the process. */
  private void stream(Size size, OutputStream out) throws IOException, RemoteException {
    var encoder = new VideoEncoder(ScreenVideo.format(size, number("bit-rate")));
    out.write(encoder.config());
    mirror(
        size,
        picture -> {
          synchronized (encoder) {
            try {
              for (Sample sample : ended.isDone() ? List.<Sample>of() : encoder.encode(picture)) {
                out.write(sample.bytes());
              }
            } catch (IOException readerIsGone) {
              ended.complete(null);
            }
          }
        });
    synchronized (encoder) {
      out.flush();
    }
  }

  /** Returns at the end. The display goes with the process. */
  private void mirror(Size size, Consumer<Picture> taker) throws RemoteException {
    var input = new InputSurface(size);
    input.connect(options.containsKey("stamp") ? picture -> stamp(picture, taker) : taker);
    var config =
        new VirtualDisplayConfig.Builder(
                "ScreenRecorder", size.getWidth(), size.getHeight(), DisplayMetrics.DENSITY_DEFAULT)
            .setFlags(DisplayManager.VIRTUAL_DISPLAY_FLAG_AUTO_MIRROR)
            .setDisplayIdToMirror(number("display"))
            .setSurface(input.newSurface());
    displays()
        .createVirtualDisplay(
            config.build(),
            new DisplayManagerGlobal.VirtualDisplayCallback(null, null),
            null,
            "com.android.shell");
    int seconds = number("time-limit");
    (seconds == 0 ? ended : ended.completeOnTimeout(null, seconds, TimeUnit.SECONDS)).join();
  }

  /** Writes the time of day on a picture, by which it can be found in the log. */
  private static void stamp(Picture picture, Consumer<Picture> taker) {
    Size size = picture.size();
    ByteBuffer pixels = ByteBuffer.allocate(Picture.Layout.BGRA.byteCount(size));
    picture.copyTo(pixels, Picture.Layout.BGRA);
    Bitmap bitmap = Bitmap.createBitmap(size.getWidth(), size.getHeight(), Bitmap.Config.ARGB_8888);
    HostPixels.write(bitmap, pixels.duplicate());
    var paint = new Paint(Paint.ANTI_ALIAS_FLAG);
    paint.setTextSize((float) size.getHeight() / TEXT_LINES);
    String time = "%1$tT.%1$tL".formatted(DeviceClock.currentTimeMillis());
    var canvas = new Canvas(bitmap);
    canvas.drawRect(0, 0, paint.measureText(time), paint.getFontSpacing(), paint);
    paint.setColor(Color.WHITE);
    canvas.drawText(time, 0, -paint.ascent(), paint);
    HostPixels.read(bitmap, pixels.duplicate());
    bitmap.recycle();
    try (Picture stamped = Picture.of(pixels, Picture.Layout.BGRA, size, picture.micros())) {
      taker.accept(stamped);
    }
  }

  private static IDisplayManager displays() {
    return IDisplayManager.Stub.asInterface(ServiceManager.getService(Context.DISPLAY_SERVICE));
  }
}
