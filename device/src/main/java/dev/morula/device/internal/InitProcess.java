package dev.morula.device.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.device.internal.main.Control;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.UserCache;
import dev.morula.protocol.launch.Downloader;
import dev.morula.protocol.launch.JvmOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The JVM of a device that this process has started. It stops with us, unless it is detached. */
public final class InitProcess {
  private static final String MAIN_CLASS = "dev.morula.device.internal.main.DeviceMain";
  private static final Path SETSID = Path.of("/usr/bin/setsid");

  /** The status of a JVM that SIGTERM has ended in good order. */
  private static final int TERMINATED = 128 + 15;

  /** All that a sandboxed device learns of the environment, which often holds secrets. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "HOME|LANG|LC_\\w+|LOCPATH|TZ|LD_LIBRARY_PATH|XDG_CACHE_HOME|MORULA_CACHE|ADB_VENDOR_KEYS|ANDROID_(USER_HOME|SDK_HOME|ADB_SERVER_PORT)");

  private final Process process;
  private final BufferedReader reports;

  /** The lifeline would stop the device too, but only after this process has been seen to end. */
  private final Thread exitHook = new Thread(this::stop);

  private InitProcess(Process process) {
    this.process = process;
    this.reports = process.inputReader(UTF_8);
    Runtime.getRuntime().addShutdownHook(exitHook);
  }

  /** Starts a device, and waits until its boot is complete. */
  public static InitProcess boot(
      DeviceFolder device, ImageFolder image, int port, boolean wipe, List<String> extraFlags)
      throws IOException {
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(SETSID)) {
      // In a session of its own, the device gets none of the terminal's signals.
      command.add(SETSID.toString());
    }
    command.add(JvmOptions.java().toString());
    command.addAll(JvmOptions.forInit(image));
    command.addAll(extraFlags);
    boolean sandboxed = extraFlags.contains(Control.SANDBOX);
    if (sandboxed) {
      // An app could ask for an attach, and have init load code outside the sandbox.
      command.add("-XX:+DisableAttachMechanism");
    }
    command.add("-XX:ErrorFile=" + device.tombstones().resolve("hs_err_pid%p.log"));
    command.add("-D" + DeviceFolder.PROPERTY + "=" + device.root());
    command.add("-D" + ImageFolder.PROPERTY + "=" + image.root());
    command.addAll(List.of("-cp", JvmOptions.classPath(image.initClassPath()), MAIN_CLASS));
    command.addAll(List.of(Integer.toString(port), Boolean.toString(wipe)));
    ProcessBuilder builder = JvmOptions.process(command).redirectErrorStream(true);
    if (sandboxed) {
      builder.environment().keySet().removeIf(HARMLESS.asMatchPredicate().negate());
    }
    // The device's processes have another working folder, and may not know the user's home.
    builder.environment().put("MORULA_CACHE", UserCache.root().toString());
    InitProcess init = new InitProcess(builder.start());
    try {
      Downloader.ofThisProcess().writeTo(init.process.getOutputStream());
    } catch (IOException endedAtOnce) {
      // Its report tells why.
    }
    if (!init.awaitReport()) {
      throw new IOException("The device was stopped while it booted.");
    }
    return init;
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  /** Lets the device outlive this process. */
  public void detach() throws IOException {
    try (OutputStream lifeline = process.getOutputStream()) {
      lifeline.write(Control.DETACH);
    }
    dropExitHook();
  }

  /** Waits until the device has stopped, and throws the reason if it was not asked to. */
  public void awaitExit() throws IOException {
    awaitReport();
  }

  /** Stops the device, and waits until it is gone. */
  public void stop() {
    process.toHandle().destroy();
    process.onExit().join();
    dropExitHook();
  }

  private void dropExitHook() {
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException alreadyExiting) {
      // The hook is what is running.
    }
  }

  /** Returns true for a complete boot and false for a clean exit. */
  private boolean awaitReport() throws IOException {
    String reason = null;
    for (String line = reports.readLine(); line != null; line = reports.readLine()) {
      if (line.equals(Control.BOOTED)) {
        return true;
      }
      if (line.startsWith(Control.NOTICE)) {
        System.err.println("morula: " + line.substring(Control.NOTICE.length()));
        continue;
      }
      // Any other line is the JVM's own, and matters only if init itself gives no reason.
      if (reason == null || line.startsWith(Control.FAILED)) {
        reason = line;
      }
    }
    int status = process.onExit().join().exitValue();
    dropExitHook();
    if (status == 0 || status == TERMINATED) {
      return false;
    }
    throw new IOException(
        reason != null && reason.startsWith(Control.FAILED)
            ? reason.substring(Control.FAILED.length())
            : "The device's init process ended with status "
                + status
                + (reason == null ? "." : ": " + reason));
  }
}
