package dev.morula.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.device.internal.ControlClient;
import dev.morula.device.internal.Images;
import dev.morula.device.internal.InitProcess;
import dev.morula.device.internal.main.Control;
import dev.morula.protocol.Inquiry;
import dev.morula.protocol.Overview;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The device in one folder, running or not. */
public final class Device {
  private final DeviceFolder folder;
  private final ControlClient control;
  private volatile @Nullable InitProcess started;

  private Device(DeviceFolder folder) {
    this.folder = folder;
    this.control = new ControlClient(folder);
  }

  /** Names the device in a folder, which is made when the device first starts. */
  public static Device at(Path home) {
    return new Device(new DeviceFolder(home));
  }

  /** The device's folder. */
  public Path home() {
    return folder.root();
  }

  /**
   * Boots the device, and returns when the launcher is on screen. The first start builds the system
   * image. The device stops when this JVM ends, unless it is {@linkplain #detach detached}.
   */
  public DeviceStatus start(StartOptions options) throws IOException {
    // Init checks all this again, but only after an image has been built.
    folder.checkPath();
    folder.checkFormat();
    if (status().isPresent()) {
      throw new IOException(home() + " is in use by another device.");
    }
    checkFree(options.adbPort);
    ImageFolder image = Images.obtain(options.progress);
    options.progress.step("Booting");
    started = InitProcess.boot(folder, image, options.adbPort, options.wipe, options.initFlags());
    return status().orElseThrow(() -> new IOException("The device stopped right after its boot."));
  }

  /** Lets a device that this object has started outlive this JVM. */
  public void detach() throws IOException {
    InitProcess init = started;
    if (init == null) {
      throw new IllegalStateException("This object has not started the device");
    }
    init.detach();
    started = null;
  }

  /** Nothing if the device is not running. */
  public Optional<DeviceStatus> status() throws IOException {
    return control
        .ask(Control.STATUS)
        .map(answer -> answer.split(" ", -1))
        .map(
            words ->
                new DeviceStatus(
                    Long.parseLong(words[0]),
                    Integer.parseInt(words[1]),
                    Boolean.parseBoolean(words[2]),
                    URI.create(words[3])));
  }

  /** Stops the device, if it is running, and returns when all its processes are gone. */
  public void stop() throws IOException {
    control.stop();
    InitProcess init = started;
    if (init != null) {
      init.stop();
    }
  }

  /**
   * Erases all apps, data and settings, and returns when the launcher is on screen again. It is
   * quicker than a new start, and adb and the viewer stay connected.
   */
  public void reset() throws IOException {
    require("Cannot reset the device", Control.RESET);
  }

  /** The saved states of this device. */
  public Snapshots snapshots() {
    return new Snapshots(this, folder);
  }

  /**
   * Moves the device's clocks on, and returns when the alarms, jobs, handlers' messages and time
   * broadcasts on the way have run, in their order.
   */
  public void advanceTime(Duration distance) throws IOException {
    if (distance.isNegative()) {
      throw new IllegalArgumentException("Time does not go back: " + distance);
    }
    output("cmd", "clock", "advance", distance.toMillis() + "ms");
  }

  /**
   * Puts a picture, or an MP4 or WebM video, in front of both cameras. A camera that is open sees
   * it from its next frame on.
   */
  public void setCameraScene(Path file) throws IOException {
    try (InputStream content = Files.newInputStream(file)) {
      ShellResult result =
          capture(ShellSocket.COMMAND, List.of("cmd", "media.camera", "set-scene", "-"), content);
      if (result.exitCode() != 0) {
        throw failure("Cannot set " + file + " as the scene", result);
      }
    }
  }

  /** Has the cameras see the test scene again. */
  public void clearCameraScene() throws IOException {
    output("cmd", "media.camera", "clear-scene");
  }

  /** Makes a request of init that must succeed, and passes on what init has to say of it. */
  void require(String failure, String request, String... arguments) throws IOException {
    ShellResult result = capture(request, List.of(arguments), InputStream.nullInputStream());
    if (result.exitCode() != 0) {
      throw failure(failure, result);
    }
    result.err().lines().forEach(Snapshots::tell);
  }

  /** Waits until the device stops. If this object started it, a crash is thrown. */
  public void awaitStop() throws IOException {
    InitProcess init = started;
    if (init == null) {
      control.ask(Control.WAIT);
    } else {
      init.awaitExit();
    }
  }

  /** Runs a script in the device's shell, with no input. */
  public ShellResult shell(String script) throws IOException {
    return capture(ShellSocket.SCRIPT, List.of(script), InputStream.nullInputStream());
  }

  /**
   * Runs a script with streams, which stay open, and returns its exit code. An empty script is a
   * shell with a prompt.
   */
  public int shell(String script, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    return control.call(
        script.isEmpty() ? Control.INTERACTIVE : ShellSocket.SCRIPT, List.of(script), in, out, err);
  }

  /** Installs an app or updates it, even if it is marked as for tests only. */
  public void install(Apk apk) throws IOException {
    try (InputStream content = Files.newInputStream(apk.file())) {
      List<String> command =
          List.of("pm", "install", "-r", "-t", "-S", Long.toString(Files.size(apk.file())));
      ShellResult result = capture(ShellSocket.COMMAND, command, content);
      if (!result.out().contains("Success")) {
        throw failure("Cannot install " + apk.file(), result);
      }
    }
  }

  /** Starts an app as a tap on its icon would, and returns when it has drawn. */
  public void launch(String packageName) throws IOException {
    String main = "android.intent.action.MAIN";
    String launcher = "android.intent.category.LAUNCHER";
    String component =
        run("pm", "resolve-activity", "--brief", "-a", main, "-c", launcher, packageName)
            .out()
            .lines()
            .filter(line -> line.startsWith(packageName + "/"))
            .findFirst()
            .orElseThrow(() -> new IOException(packageName + " has no launcher activity."));
    ShellResult result = run("am", "start", "-W", "-a", main, "-c", launcher, "-n", component);
    if (!result.out().contains("Status: ok")) {
      throw new IOException(component + " did not come up. 'morula logcat -d' tells why.");
    }
  }

  /** What is on the screen, and the user's hands on it. */
  public Ui ui() {
    return new Ui(this);
  }

  /** Kills an app's processes as the system does for memory: its tasks and saved state stay. */
  public void killProcesses(String packageName) throws IOException {
    waitForIdle();
    for (Overview.AppProcess process : control.ask(Inquiry.OVERVIEW).processes()) {
      if (process.pid() != 0 && (process.name() + ":").startsWith(packageName + ":")) {
        run("kill", "-9", String.valueOf(process.pid()));
      }
    }
    waitForIdle();
  }

  /**
   * The tasks, front first, each as its activities, top first, such as {@code com.example/.Main}.
   */
  public List<List<String>> tasks() throws IOException {
    waitForIdle();
    return control.ask(Inquiry.OVERVIEW).tasks().stream()
        .map(
            task ->
                task.activities().stream()
                    .filter(activity -> !activity.finishing())
                    .map(Overview.Activity::name)
                    .toList())
        .filter(task -> !task.isEmpty())
        .toList();
  }

  /** The log so far, as {@code logcat -d} prints it. */
  public String log() throws IOException {
    return output("logcat", "-d");
  }

  /**
   * Waits until no process has a message due, a frame wanted or a call under way. An animation that
   * has run for two seconds is taken to be endless, and is not waited for.
   */
  public void waitForIdle() throws IOException {
    output("uiautomator", "wait-for-idle");
  }

  /** What a command that must succeed prints. */
  String output(String... command) throws IOException {
    ShellResult result = run(command);
    if (result.exitCode() != 0) {
      throw failure(command[0] + " failed", result);
    }
    return result.out();
  }

  /** The screen, as a PNG file's bytes. */
  public byte[] screenshot() throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        control.call(
            ShellSocket.COMMAND,
            List.of("screencap", "-p"),
            InputStream.nullInputStream(),
            png,
            err);
    if (code != 0) {
      throw failure("Cannot take a screenshot", new ShellResult(code, "", err.toString(UTF_8)));
    }
    return png.toByteArray();
  }

  private ShellResult run(String... command) throws IOException {
    return capture(ShellSocket.COMMAND, List.of(command), InputStream.nullInputStream());
  }

  private ShellResult capture(String request, List<String> args, InputStream in)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = control.call(request, args, in, out, err);
    return new ShellResult(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static IOException failure(String what, ShellResult result) {
    String reason =
        (result.out() + result.err())
            .strip()
            .lines()
            .findFirst()
            .orElse("exit code " + result.exitCode());
    return new IOException(what + ": " + reason);
  }

  private static void checkFree(int port) throws IOException {
    if (port > 0) {
      try {
        new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
      } catch (BindException e) {
        throw new IOException("Cannot listen on port " + port + ": " + e.getMessage() + ".", e);
      }
    }
  }
}
