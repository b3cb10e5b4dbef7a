package dev.morula.cli.check;

import dev.morula.device.Apk;
import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import dev.morula.device.UiView;
import dev.morula.device.internal.Dumps;
import dev.morula.device.internal.TemporaryDevice;
import dev.morula.image.Progress;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The app under check, on a scratch device of its own. */
public final class App implements AutoCloseable {
  /** Enough for a splash screen, a toast or a snackbar to go. */
  private static final Duration SETTLING_TIME = Duration.ofSeconds(5);

  private static final Pattern PERMISSION = Pattern.compile("([\\w.]+): granted=");

  /** Something to do while the app is out of sight. */
  interface Meanwhile {
    void run() throws IOException;
  }

  private final TemporaryDevice scratch = TemporaryDevice.create();
  private final Device device = scratch.device();
  private final Apk apk;
  private final String name;
  private List<String> permissions = List.of();

  public App(Apk apk) throws IOException {
    this.apk = apk;
    this.name = apk.packageName();
  }

  public void boot(StartOptions options, Progress progress) throws IOException {
    scratch.start(options.withProgress(progress));
    progress.step("Installing");
    device.install(apk);
    scratch.switchAnimationsOff();
    String[] dump = device.shell("dumpsys package " + name).out().split("runtime permissions:", 2);
    permissions =
        PERMISSION
            .matcher(dump.length == 2 ? dump[1] : "")
            .results()
            .map(found -> found.group(1))
            .toList();
  }

  boolean hasPermissions() {
    return !permissions.isEmpty();
  }

  /** Starts the app as if just installed, takes the steps, and tells whether all could be taken. */
  boolean replay(List<Step> steps) throws IOException {
    device.shell(
        "pm clear %s; settings put global always_finish_activities 0; input keyevent HOME; logcat -c"
            .formatted(name));
    changePermissions("grant");
    device.launch(name);
    settle();
    return take(steps);
  }

  boolean take(List<Step> steps) throws IOException {
    for (Step step : steps) {
      Widget widget = step.findOn(Screen.of(List.of(), Screen.Window.ACTIVITY, views()));
      if (widget == null) {
        return false;
      }
      switch (step.action()) {
        case TAP -> device.ui().tap(widget.view());
        case SCROLL -> device.ui().scrollDown(widget.view());
        case TYPE -> {
          device.ui().tap(widget.view());
          device.waitForIdle();
          device.shell("input text " + step.input().replaceAll("\\W", ""));
        }
      }
      settle();
    }
    return true;
  }

  Screen look() throws IOException {
    List<UiView> views = views();
    List<List<String>> tasks = device.tasks();
    List<String> stack = tasks.isEmpty() ? List.of() : tasks.getFirst();
    String windows = device.shell("dumpsys window").out();
    return Screen.of(stack, focusedIn(windows), views);
  }

  private List<UiView> views() throws IOException {
    return device.ui().findAll(By.packageName(name));
  }

  private static Screen.Window focusedIn(String dump) {
    Matcher focus = Pattern.compile("mCurrentFocus=(Window\\{.*})").matcher(dump);
    Matcher type =
        Pattern.compile(
                Pattern.quote(focus.find() ? focus.group(1) : "none") + ":.*? ty=(\\w+)",
                Pattern.DOTALL)
            .matcher(dump);
    return switch (type.find() ? type.group(1) : "") {
      case "APPLICATION" -> Screen.Window.DIALOG;
      case "APPLICATION_PANEL", "APPLICATION_SUB_PANEL", "APPLICATION_ATTACHED_DIALOG" ->
          Screen.Window.POPUP;
      default -> Screen.Window.ACTIVITY;
    };
  }

  boolean isInFront(Screen screen) {
    return screen.activity().startsWith(name + "/") && !screen.widgets().isEmpty();
  }

  /** The stack of the first crash since the app's clean start, or null. */
  @Nullable String crash() throws IOException {
    device.waitForIdle();
    return Stream.of(
            device.shell("logcat -d -b crash -v raw").out().split("FATAL EXCEPTION.*\n", 0))
        .filter(entry -> entry.startsWith("Process: " + name))
        .map(entry -> entry.substring(entry.indexOf('\n') + 1).strip())
        .findFirst()
        .orElse(null);
  }

  void back() throws IOException {
    device.ui().press("BACK");
  }

  /** Returns by Recents, which unlike the launcher's icon never starts or clears anything. */
  void leaveAndReturn(Meanwhile meanwhile) throws IOException {
    Matcher top = Dumps.ACTIVITY.matcher(device.shell("dumpsys activity activities").out());
    String task = top.find() ? top.group(2) : "0";
    shell("input keyevent HOME");
    meanwhile.run();
    shell("am task focus " + task);
  }

  void kill() throws IOException {
    device.killProcesses(name);
  }

  void changePermissions(String verb) throws IOException {
    for (String permission : permissions) {
      device.shell("pm " + verb + " " + name + " " + permission);
    }
  }

  /** Lets the device come to rest after each command. */
  void shell(String... commands) throws IOException {
    for (String command : commands) {
      device.shell(command);
      device.waitForIdle();
    }
  }

  void settle() throws IOException {
    pass(SETTLING_TIME);
  }

  void pass(Duration time) throws IOException {
    device.advanceTime(time);
  }

  byte[] screenshot() throws IOException {
    return device.screenshot();
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
