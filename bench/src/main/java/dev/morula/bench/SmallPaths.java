package dev.morula.bench;

import android.content.Intent;
import android.net.Uri;
import android.os.HandlerThread;
import android.os.Parcel;
import android.os.SystemClock;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** JMH's benchmarks of what apps do most often, in a JVM started as a device's are. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class SmallPaths {
  private final Intent intent =
      new Intent(Intent.ACTION_VIEW, Uri.parse("content://notes/1")).putExtra("title", "A note");
  private final HandlerThread other = new HandlerThread("other");
  private final Semaphore handled = new Semaphore(0);

  @Setup
  public void startThread() {
    other.start();
  }

  @TearDown
  public void stopThread() {
    other.quit();
  }

  @Benchmark
  public @Nullable String parcelAnIntent() {
    Parcel parcel = Parcel.obtain();
    intent.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    String title = Intent.CREATOR.createFromParcel(parcel).getStringExtra("title");
    parcel.recycle();
    return title;
  }

  @Benchmark
  public void postToAnotherThreadAndWait() throws InterruptedException {
    other.getThreadHandler().post(handled::release);
    handled.acquire();
  }

  @Benchmark
  public long readTheClock() {
    return SystemClock.uptimeMillis();
  }

  @Benchmark
  public long callLibc() {
    return SystemClock.currentThreadTimeMillis();
  }

  /** Runs JMH, with these arguments, on the image's class path. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    ImageFolder image = ScratchDevice.image();
    List<String> command = new ArrayList<>(List.of(JvmOptions.java().toString()));
    command.addAll(JvmOptions.forSystem(image));
    command.add("-D" + ImageFolder.PROPERTY + "=" + image.root());
    String classPath =
        JvmOptions.classPath(image.systemClassPath()) + ":" + System.getProperty("java.class.path");
    command.addAll(List.of("-cp", classPath, "org.openjdk.jmh.Main"));
    command.addAll(List.of(arguments));
    System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
  }
}
