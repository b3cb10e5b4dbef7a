package dev.morula.server.tools.automation;

import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.graphics.Rect;
import android.os.SystemClock;
import android.os.UserHandle;
import android.view.InputDevice;
import android.view.KeyEvent;
import android.view.MotionEvent;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.IntentResolver;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.atm.ActivityTaskManagerService;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.display.LogicalDisplay;
import dev.morula.server.windows.input.InputInjector;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;

/** The shell's {@code monkey}: seeded random input, until a count is reached or an app fails. */
final class Monkey {
  private static final List<Integer> NAV =
      List.of(
          KeyEvent.KEYCODE_DPAD_UP,
          KeyEvent.KEYCODE_DPAD_DOWN,
          KeyEvent.KEYCODE_DPAD_LEFT,
          KeyEvent.KEYCODE_DPAD_RIGHT);
  private static final List<Integer> MAJOR_NAV =
      List.of(KeyEvent.KEYCODE_MENU, KeyEvent.KEYCODE_DPAD_CENTER);
  private static final List<Integer> SYSTEM_KEYS =
      List.of(
          KeyEvent.KEYCODE_BACK,
          KeyEvent.KEYCODE_BACK,
          KeyEvent.KEYCODE_HOME,
          KeyEvent.KEYCODE_VOLUME_UP,
          KeyEvent.KEYCODE_VOLUME_DOWN);

  /** Keeps fingers off the system's bars, from which the device could be turned off. */
  private static final int MARGIN_DP = 50;

  /** An app that is not in front after so many starts in a row never will be. */
  private static final int MAX_VAIN_STARTS = 10;

  /** How long the last events may take to show what they have done. */
  private static final Duration AFTERMATH = Timeouts.ofSeconds(2);

  /** A first start translates the app's classes, which takes long on a busy machine. */
  private static final Duration FIRST_FRAME = Timeouts.ofSeconds(60);

  /** The device, as the monkey needs it. */
  record Target(
      Context context,
      PackageRegistry registry,
      Displays displays,
      WindowManagerService windows,
      InputInjector injector,
      ActivityTaskManagerService tasks) {}

  private final Target device;
  private final MonkeyOptions options;
  private final MonkeyWatch watch;
  private final IdleWait idle;
  private final PrintWriter out;
  private final Random random;
  private final InputInjector injector;
  private final ActivityTaskManagerService tasks;
  private final List<Intent> apps = new ArrayList<>();
  private int events;
  private int dropped;

  Monkey(Target device, MonkeyOptions options, MonkeyWatch watch, IdleWait idle, PrintWriter out) {
    this.device = device;
    this.options = options;
    this.watch = watch;
    this.idle = idle;
    this.out = out;
    random = new Random(options.seed);
    injector = device.injector();
    tasks = device.tasks();
  }

  int run() throws InterruptedException {
    findApps();
    if (apps.isEmpty()) {
      out.println("** No activities found to run, monkey aborted.");
      return 252;
    }
    boolean verbose = options.switches.contains("-v");
    out.print(verbose ? ":Monkey: seed=" + options.seed + " count=" + options.count + "\n" : "");

    tasks.setStartFilter(this::isAllowed);
    boolean aborted;
    try {
      aborted = !sendEvents(watch.begin());
    } finally {
      watch.end();
      tasks.setStartFilter(null);
    }
    out.print(aborted ? "** Monkey aborted due to error.\n" : "");
    out.println("Events injected: " + Math.min(events, options.count));
    out.print(
        aborted
            ? "** System appears to have crashed at event "
                + events
                + " of "
                + options.count
                + " using seed "
                + options.seed
                + "\n"
            : verbose ? "// Monkey finished\n" : "");
    return aborted ? 1 : 0;
  }

  private void findApps() {
    IntentResolver resolver = device.registry().snapshot().resolver();
    for (String category : options.categories) {
      var intent = new Intent(Intent.ACTION_MAIN).addCategory(category);
      for (ResolveInfo match : resolver.query(ComponentKind.ACTIVITY, intent, null, 0)) {
        if (isAllowed(match.activityInfo.packageName)) {
          apps.add(
              new Intent(intent)
                  .setComponent(match.activityInfo.getComponentName())
                  .addFlags(
                      Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED));
        }
      }
    }
  }

  private boolean isAllowed(String packageName) {
    return options.packages.isEmpty() || options.packages.contains(packageName);
  }

  /** Returns whether all events were sent. A dialog in an app's own task gets its share of them. */
  private boolean sendEvents(Queue<MonkeyWatch.Failure> failures) throws InterruptedException {
    int vainStarts = 0;
    while (events < options.count) {
      if (events > 0 && tasks.focusedPackages().stream().anyMatch(this::isAllowed)) {
        vainStarts = 0;
        act(options.kindAt(random.nextFloat(100)));
      } else if (vainStarts++ < MAX_VAIN_STARTS) {
        act(MonkeyOptions.Kind.APPSWITCH);
        idle.linger(AFTERMATH);
      } else {
        out.println(
            "** No activity of " + String.join(", ", options.packages) + " stays in front.");
        return false;
      }
      Thread.sleep(options.throttle);
      if (!awaitWindow(failures) || report(failures)) {
        return false;
      }
    }
    idle.linger(AFTERMATH);
    if (dropped > events / 2) {
      out.println("** No window took " + dropped + " of the events.");
      return false;
    }
    return awaitWindow(failures) && !report(failures);
  }

  /** Events that are sent to an activity before its first frame would be lost. */
  private boolean awaitWindow(Queue<MonkeyWatch.Failure> failures) throws InterruptedException {
    long start = System.nanoTime();
    for (ComponentName top = tasks.undrawnTop();
        top != null && failures.isEmpty();
        top = tasks.undrawnTop()) {
      if (Duration.ofNanos(System.nanoTime() - start).compareTo(FIRST_FRAME) > 0) {
        out.println(
            "** No window of "
                + top.flattenToShortString()
                + " was drawn in "
                + FIRST_FRAME.toSeconds()
                + " s.");
        return false;
      }
      Thread.sleep(10);
    }
    return true;
  }

  /** Returns whether a failure ends the run. */
  private boolean report(Queue<MonkeyWatch.Failure> failures) {
    for (var failure = failures.poll(); failure != null; failure = failures.poll()) {
      out.println(failure.report());
      out.flush();
      if (!options.switches.contains(
          failure.isCrash() ? "--ignore-crashes" : "--ignore-timeouts")) {
        return true;
      }
    }
    return false;
  }

  private void act(MonkeyOptions.Kind kind) {
    switch (kind) {
      case TOUCH -> gesture(0);
      case MOTION -> gesture(1 + random.nextInt(8));
      case NAV -> press(pick(NAV));
      case MAJORNAV -> press(pick(MAJOR_NAV));
      case SYSKEYS -> press(pick(SYSTEM_KEYS));
      case ANYEVENT ->
          press(KeyEvent.KEYCODE_A + random.nextInt(KeyEvent.KEYCODE_AT - KeyEvent.KEYCODE_A));
      case ROTATION -> {
        events++;
        device.windows().lockRotation(random.nextInt(4));
      }
      case APPSWITCH -> {
        events++;
        device.context().startActivityAsUser(pick(apps), UserHandle.CURRENT);
      }
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void press(int keyCode) {
    events += 2;
    dropped += injector.press(keyCode) ? 0 : 2;
  }

  private void gesture(int moves) {
    LogicalDisplay display = device.displays().main();
    Rect area = display.bounds();
    int margin = Math.min(display.pixels(MARGIN_DP), Math.min(area.width(), area.height()) / 4);
    area.inset(display.rotation() % 2 * margin, margin);
    float x = random.nextInt(area.left, area.right);
    float y = random.nextInt(area.top, area.bottom);
    int step = display.pixels(40);
    int dx = random.nextInt(-step, step);
    int dy = random.nextInt(-step, step);
    long down = SystemClock.uptimeMillis();
    touch(down, MotionEvent.ACTION_DOWN, x, y);
    for (int i = 1; i <= moves; i++) {
      touch(down, MotionEvent.ACTION_MOVE, x + i * dx, y + i * dy);
    }
    touch(down, MotionEvent.ACTION_UP, x + moves * dx, y + moves * dy);
  }

  private void touch(long down, int action, float x, float y) {
    events++;
    MotionEvent touch = MotionEvent.obtain(down, SystemClock.uptimeMillis(), action, x, y, 0);
    touch.setSource(InputDevice.SOURCE_TOUCHSCREEN);
    dropped += injector.injectAndWait(touch) ? 0 : 1;
  }
}
