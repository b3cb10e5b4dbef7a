package dev.morula.bench;

import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.UiView;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times ApiDemos' starts on a device that has it, in milliseconds. */
record Launches(ScratchDevice scratch) {
  private static final int TAPS = 9;
  private static final Pattern TOTAL_TIME =
      Pattern.compile("LaunchState: COLD.*TotalTime: (\\d+)", Pattern.DOTALL);

  /** On a quiet device, whose pool is full. */
  double cold() throws IOException, InterruptedException {
    scratch.shell("am force-stop " + ApiDemos.PACKAGE);
    scratch.awaitQuiet();
    return coldAtOnce();
  }

  /** With no time for the pool to refill. */
  double coldAtOnce() {
    String report = scratch.shell("am start -S -W -n " + ApiDemos.MAIN);
    Matcher time = TOTAL_TIME.matcher(report);
    if (!time.find()) {
      throw new IllegalStateException("No cold start: " + report);
    }
    return Double.parseDouble(time.group(1));
  }

  /** Any app's cold start, as its icon starts it. */
  double cold(String packageName) throws IOException, InterruptedException {
    scratch.shell("am force-stop " + packageName);
    scratch.awaitQuiet();
    return ScratchDevice.millis(() -> scratch.device.launch(packageName));
  }

  /** To a new activity's frame, from a tap on a list's row and from its {@code startActivity}. */
  record Next(double fromTap, double fromStart) {}

  /** Taps "App" in the running app, which opens another list. */
  List<Next> next() throws IOException {
    Device device = scratch.device;
    List<Next> taps = new ArrayList<>();
    for (int i = 0; i < TAPS; i++) {
      UiView row = device.ui().find(By.text("App"));
      scratch.shell("logcat -c");
      long tapped = System.currentTimeMillis();
      device.ui().tap(row);
      device.waitForIdle();
      double drawn = timeOf("Displayed");
      taps.add(new Next(drawn - tapped, drawn - timeOf("START")));
      device.ui().press("BACK");
    }
    return taps;
  }

  private double timeOf(String word) {
    String line = scratch.shell("logcat -d -v epoch -s ActivityTaskManager | grep " + word);
    return Double.parseDouble(line.strip().split(" ", 2)[0]) * 1000;
  }
}
