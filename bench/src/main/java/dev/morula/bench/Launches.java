package dev.morula.bench;

import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.UiView;
import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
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

  /** The median from a tap on "App" in the running app to the frame of the list that it opens. */
  double next() throws IOException, InterruptedException {
    return Samples.of(TAPS, this::tapAndReturn).median();
  }

  private double tapAndReturn() throws IOException {
    Device device = scratch.device;
    UiView row = device.ui().find(By.text("App"));
    scratch.shell("logcat -c");
    long tapped = System.currentTimeMillis();
    device.ui().tap(row);
    device.waitForIdle();
    String displayed =
        scratch.shell("logcat -d -v epoch -s ActivityTaskManager | grep Displayed").strip();
    device.ui().press("BACK");
    return Double.parseDouble(displayed.split(" ", 2)[0]) * 1000 - tapped;
  }
}
