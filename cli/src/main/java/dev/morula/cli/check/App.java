package dev.morula.cli.check;

import dev.morula.device.Apk;
import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import dev.morula.device.UiView;
import dev.morula.device.internal.ControlClient;
import dev.morula.device.internal.TemporaryDevice;
import dev.morula.image.Progress;
import dev.morula.protocol.Inquiry;
import dev.morula.protocol.Overview;
import dev.morula.protocol.folder.DeviceFolder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The app under check, on a scratch device of its own. */
public final class App implements AutoCloseable {
  /** Enough for a splash screen, a toast or a snackbar to go. */
  private static final Duration SETTLING_TIME = Duration.ofSeconds(5);

  // Of Android's WindowManager.LayoutParams.
  private static final int TYPE_APPLICATION = 2;
  private static final int TYPE_APPLICATION_PANEL = 1000;
  private static final int TYPE_APPLICATION_SUB_PANEL = 1002;
  private static final int TYPE_APPLICATION_ATTACHED_DIALOG = 1003;

  /** Something to do while the app is out of sight. */
  interface Meanwhile {
    void run() throws IOException;
  }

  private final TemporaryDevice scratch = TemporaryDevice.create();
  private final Device device = scratch.device();
  private final ControlClient system = new ControlClient(new DeviceFolder(device.home()));
  private final Apk apk;
  private final String name;
  private List<String> permissions = List.of();
  private List<Overview.Crash> earlierCrashes = List.of();

  public App(Apk apk) throws IOException {
    this.apk = apk;
    this.name = apk.packageName();
  }

  public void boot(StartOptions options, Progress progress) throws IOException {
    scratch.start(options.withProgress(progress));
    progress.step("Installing");
    device.install(apk);
    scratch.switchAnimationsOff();
    permissions = system.ask(Inquiry.RUNTIME_PERMISSIONS, name);
  }

  boolean hasPermissions() {
    return !permissions.isEmpty();
  }

  /** Starts the app as if just installed, takes the steps, and tells whether all could be taken. */
  boolean replay(List<Step> steps) throws IOException {
    device.shell(
        "pm clear %s; settings put secure show_ime_with_hard_keyboard 0; settings put global always_finish_activities 0; input keyevent HOME; logcat -c"
            .formatted(name));
    earlierCrashes = system.ask(Inquiry.OVERVIEW).crashes();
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
    return Screen.of(stack, kindOf(system.ask(Inquiry.OVERVIEW).focusedWindowType()), views);
  }

  private List<UiView> views() throws IOException {
    return device.ui().findAll(By.packageName(name));
  }

  private static Screen.Window kindOf(int windowType) {
    return switch (windowType) {
      case TYPE_APPLICATION -> Screen.Window.DIALOG;
      case TYPE_APPLICATION_PANEL, TYPE_APPLICATION_SUB_PANEL, TYPE_APPLICATION_ATTACHED_DIALOG ->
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
    return system.ask(Inquiry.OVERVIEW).crashes().stream()
        .filter(crash -> crash.process().startsWith(name) && !earlierCrashes.contains(crash))
        .map(Overview.Crash::stack)
        .findFirst()
        .orElse(null);
  }

  void back() throws IOException {
    device.ui().press("BACK");
  }

  /** Returns by Recents, which unlike the launcher's icon never starts or clears anything. */
  void leaveAndReturn(Meanwhile meanwhile) throws IOException {
    int task =
        system.ask(Inquiry.OVERVIEW).tasks().stream()
            .filter(it -> it.activities().stream().anyMatch(activity -> !activity.finishing()))
            .mapToInt(Overview.Task::id)
            .findFirst()
            .orElse(0);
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
