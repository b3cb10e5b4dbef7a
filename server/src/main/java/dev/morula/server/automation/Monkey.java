package dev.morula.server.automation;

import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.graphics.Rect;
import android.os.SystemClock;
import android.view.InputDevice;
import android.view.KeyEvent;
import android.view.MotionEvent;
import dev.morula.server.core.SystemContext;
import dev.morula.server.display.Displays;
import dev.morula.server.display.LogicalDisplay;
import dev.morula.server.input.InputInjector;
import dev.morula.server.pm.ComponentKind;
import dev.morula.server.pm.IntentResolver;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.process.ProcessListener;
import dev.morula.server.process.ProcessRecord;
import dev.morula.server.task.ActivityTaskManagerService;
import dev.morula.server.window.WindowManagerService;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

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

  /** An app's crash or hang. */
  private record Failure(String kind, ProcessRecord process) {}

  /** Collects apps' failures for the monkey that runs. */
  static final class Watch implements ProcessListener {
    private volatile @Nullable Queue<Failure> failures;

    @Override
    public void crashed(ProcessRecord process) {
      note(new Failure("CRASH", process));
    }

    @Override
    public void hung(ProcessRecord process, String reason) {
      note(new Failure("NOT RESPONDING", process));
    }

    private void note(Failure failure) {
      Queue<Failure> running = failures;
      if (running != null) {
        running.add(failure);
      }
    }
  }

  private final SystemContext system;
  private final MonkeyOptions options;
  private final Watch watch;
  private final PrintWriter out;
  private final Random random;
  private final InputInjector injector;
  private final ActivityTaskManagerService tasks;
  private final List<Intent> apps = new ArrayList<>();
  private int events;

  Monkey(SystemContext system, MonkeyOptions options, Watch watch, PrintWriter out) {
    this.system = system;
    this.options = options;
    this.watch = watch;
    this.out = out;
    random = new Random(options.seed);
    injector = system.localServices().get(InputInjector.class);
    tasks = system.localServices().get(ActivityTaskManagerService.class);
  }

  int run() throws InterruptedException {
    findApps();
    if (apps.isEmpty()) {
      out.println("** No activities found to run, monkey aborted.");
      return 252;
    }
    boolean verbose = options.switches.contains("-v");
    out.print(verbose ? ":Monkey: seed=" + options.seed + " count=" + options.count + "\n" : "");
    Queue<Failure> failures = new ConcurrentLinkedQueue<>();
    watch.failures = failures;
    tasks.setStartFilter(this::isAllowed);
    boolean aborted = false;
    try {
      while (events < options.count && !aborted) {
        act(
            events == 0 || !isAllowed(tasks.focusedPackage())
                ? MonkeyOptions.Kind.APPSWITCH
                : options.kindAt(random.nextFloat(100)));
        Thread.sleep(options.throttle);
        aborted = report(failures);
      }
    } finally {
      watch.failures = null;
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
    IntentResolver resolver =
        system.localServices().get(PackageRegistry.class).snapshot().resolver();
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

  private boolean isAllowed(@Nullable String packageName) {
    return options.packages.isEmpty() || options.packages.contains(packageName);
  }

  /** Returns whether a failure ends the run. */
  private boolean report(Queue<Failure> failures) {
    for (Failure failure = failures.poll(); failure != null; failure = failures.poll()) {
      out.println(
          "// "
              + failure.kind()
              + ": "
              + failure.process().name()
              + " (pid "
              + failure.process().pid()
              + ")");
      out.flush();
      if (!options.switches.contains(
          failure.kind().equals("CRASH") ? "--ignore-crashes" : "--ignore-timeouts")) {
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
        system.localServices().get(WindowManagerService.class).lockRotation(random.nextInt(4));
      }
      case APPSWITCH -> {
        events++;
        system.context().startActivity(pick(apps));
      }
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void press(int keyCode) {
    events += 2;
    injector.press(keyCode);
  }

  private void gesture(int moves) {
    LogicalDisplay display = system.localServices().get(Displays.class).main();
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
    injector.injectAndWait(touch);
  }
}
