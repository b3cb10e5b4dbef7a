package dev.morula.cli.check;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.ShellResult;
import dev.morula.device.StartOptions;
import dev.morula.device.internal.ControlClient;
import dev.morula.device.internal.TemporaryDevice;
import dev.morula.image.Progress;
import dev.morula.protocol.Inquiry;
import dev.morula.protocol.Overview;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.Sight;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.snapshot.SnapshotStore;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The app under check, on a scratch device of its own. */
public final class App implements AutoCloseable {
  /** Enough for what an app puts off until a ripple or a drawer has come to rest. */
  static final Duration MOMENT = Duration.ofMillis(450);

  /** Enough for a splash screen to go. */
  static final Duration SETTLING_TIME = Duration.ofSeconds(4);

  /** What a user grants in Settings, and not in a dialog. */
  private static final List<String> SPECIAL_ACCESS =
      List.of(
          "MANAGE_EXTERNAL_STORAGE",
          "SCHEDULE_EXACT_ALARM",
          "SYSTEM_ALERT_WINDOW",
          "WRITE_SETTINGS",
          "GET_USAGE_STATS");

  private static final String MAIN =
      "-a android.intent.action.MAIN -c android.intent.category.LAUNCHER";

  final String name;
  final Start start;
  private final TemporaryDevice scratch = TemporaryDevice.create();
  private final Device device = scratch.device();
  private final DeviceFolder folder = new DeviceFolder(device.home());
  private final ControlClient system = new ControlClient(folder);
  private final Apk apk;
  private List<String> permissions = List.of();
  private List<Overview.Crash> earlierCrashes = List.of();
  private String launcherActivity = "";
  private boolean isUsed;

  /** The settings that a disturbance changes, as commands that put them back. */
  private final Set<String> undoing = new LinkedHashSet<>();

  public App(Apk apk, Start start) throws IOException {
    this.apk = apk;
    this.name = apk.packageName();
    this.start = start;
  }

  public void boot(StartOptions options, Progress progress) throws IOException {
    scratch.start(options.withProgress(progress));
    String home = system.ask(Inquiry.OVERVIEW).tasks().getFirst().activities().getFirst().name();
    Start.Snapshot snapshot = start.snapshot();
    if (snapshot != null) {
      progress.step("Restoring " + snapshot.name());
      new SnapshotStore(new DeviceFolder(snapshot.home()))
          .copyTo(new SnapshotStore(folder), snapshot.name());
      device.snapshots().restore(snapshot.name());
    }
    progress.step("Installing");
    device.install(apk);
    scratch.switchAnimationsOff();
    Pickers.addSamples(folder.sdcard());
    // Else Home would ask which to use, if the app is a launcher too.
    shell("cmd package set-home-activity " + home + "; " + Disturbance.KEYBOARD.off);
    permissions = system.ask(Inquiry.RUNTIME_PERMISSIONS, name);
    launcherActivity =
        device
            .shell("pm resolve-activity --brief " + MAIN + " " + name)
            .out()
            .lines()
            .filter(line -> line.startsWith(name + "/"))
            .findFirst()
            .orElseThrow(() -> new IOException(name + " has no launcher activity."));
    if (snapshot != null) {
      shell(
          Stream.of(Disturbance.values())
              .map(it -> it.off)
              .filter(it -> !it.isEmpty())
              .collect(Collectors.joining("; ")));
      device.snapshots().save(snapshot.name());
    }
  }

  boolean hasPermissions() {
    return !permissions.isEmpty();
  }

  /** Starts the app as the check has begun, but so much later by the device's clock. */
  Screen startClean(Duration later) throws IOException {
    Start.Snapshot snapshot = start.snapshot();
    if (isUsed && snapshot != null) {
      undoing.clear();
      device.snapshots().restore(snapshot.name());
    } else if (isUsed) {
      shell(
          "pm clear %s; find /sdcard/ -type f ! -name '%s.*' -delete"
              .formatted(name, Pickers.SAMPLE));
      undo();
    }
    isUsed = true;
    changePermissions("grant");
    shell(
        SPECIAL_ACCESS.stream()
            .map(op -> "appops set " + name + " " + op + " allow")
            .collect(Collectors.joining("; ")));
    if (later.isPositive()) {
      rest(later);
    }
    forgetCrashes();
    Screen screen = open("");
    Flow login = start.login();
    return login == null || screen.crash != null ? screen : login.follow(this);
  }

  /** Starts it as its icon does. */
  Screen open(String options) throws IOException {
    shell("am start " + options + " " + MAIN + " -n " + ShellSocket.quoted(launcherActivity));
    try {
      return look(SETTLING_TIME);
    } catch (IOException stillBusy) {
      // On a crowded machine a start can outlast one wait.
      return look(SETTLING_TIME);
    }
  }

  /** Ends its process, keeps its data, and forgets how it has crashed. */
  void stop() throws IOException {
    shell("am force-stop " + name);
    undo();
    forgetCrashes();
  }

  private void forgetCrashes() throws IOException {
    earlierCrashes = system.ask(Inquiry.OVERVIEW).crashes();
  }

  /** Lets so much time pass by the device's clock, and the app finish what it does. */
  Overview rest(Duration time) throws IOException {
    return system.ask(Inquiry.REST, name, Long.toString(time.toMillis()));
  }

  /** What there is to see after a rest. */
  Screen look(Duration time) throws IOException {
    Sight sight = system.ask(Inquiry.SIGHT, name, Long.toString(time.toMillis()));
    return new Screen(
        sight,
        sight.overview().crashes().stream()
            .filter(crash -> isOwn(crash.process()) && !earlierCrashes.contains(crash))
            .map(Overview.Crash::stack)
            .findFirst()
            .orElse(null));
  }

  private boolean isOwn(String process) {
    return (process + ":").startsWith(name + ":");
  }

  /** The widget is one of the last look's. */
  boolean ask(Widget widget, Sight.Action action, String text) throws IOException {
    return system.ask(Inquiry.ACTION, Integer.toString(widget.index), action.name(), text);
  }

  /** Presses Home, and returns the task that was in front. */
  int leave() throws IOException {
    int task =
        system.ask(Inquiry.OVERVIEW).tasks().stream()
            .filter(it -> it.activities().stream().anyMatch(activity -> !activity.finishing()))
            .mapToInt(Overview.Task::id)
            .findFirst()
            .orElse(0);
    shell("input keyevent HOME");
    rest(MOMENT);
    return task;
  }

  /** Returns by Recents, which unlike the launcher's icon never starts or clears anything. */
  void returnTo(int task) throws IOException {
    shell("am task focus " + task);
  }

  boolean hasAForegroundService() throws IOException {
    return system.ask(Inquiry.OVERVIEW).processes().stream()
        .anyMatch(it -> isOwn(it.name()) && it.importance().equals("foreground service"));
  }

  /** As the system does for memory: its tasks and saved state stay. */
  void kill() throws IOException {
    for (Overview.AppProcess process : system.ask(Inquiry.OVERVIEW).processes()) {
      if (process.pid() != 0 && isOwn(process.name())) {
        shell("kill -9 " + process.pid());
      }
    }
    rest(Duration.ZERO);
  }

  void revokePermissions() throws IOException {
    change(permissionCommands("revoke"), permissionCommands("grant"));
  }

  private void changePermissions(String verb) throws IOException {
    shell(permissionCommands(verb));
  }

  private String permissionCommands(String verb) {
    return permissions.stream()
        .map(permission -> "pm " + verb + " " + name + " " + ShellSocket.quoted(permission) + "; ")
        .collect(Collectors.joining("", "", "true"));
  }

  /** Changes the device until {@link #undo}. */
  void change(String on, String off) throws IOException {
    undoing.add(off);
    ShellResult result = device.shell(on);
    if (result.exitCode() != 0) {
      throw new IOException("'" + on + "' failed: " + result.err().strip());
    }
  }

  void undo() throws IOException {
    if (!undoing.isEmpty()) {
      shell(String.join("; ", undoing));
      undoing.clear();
    }
  }

  /** Tells whether the script has succeeded. */
  boolean shell(String script) throws IOException {
    return device.shell(script).exitCode() == 0;
  }

  byte[] screenshot() throws IOException {
    return device.screenshot();
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
