package dev.morula.cli;

import dev.morula.device.Device;
import dev.morula.device.DeviceStatus;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A subcommand that acts on the device which {@code --home} names. */
abstract class Subcommand implements Callable<Integer> {
  private static final int ENDED_BY_SIGPIPE = 128 + 13;

  @Spec @Nullable CommandSpec spec;

  /** Returns the exit code. */
  abstract int run(Device device) throws IOException;

  @Override
  public final Integer call() throws IOException {
    return run(((Morula) spec().root().userObject()).device());
  }

  final void println(String line) {
    spec().commandLine().getOut().println(line);
  }

  final ParameterException badUsage(String message) {
    return new ParameterException(spec().commandLine(), message);
  }

  final ProgressBar progressBar() {
    return new ProgressBar(spec().commandLine().getErr(), isOnTerminal());
  }

  final void printAddress(DeviceStatus status) {
    println("The device is up. To reach it: adb connect 127.0.0.1:" + status.adbPort());
    println("To see it: " + status.viewerUrl());
  }

  /** Runs a script with this process's own streams, which are binary, unlike picocli's. */
  static int runAttached(Device device, String script) throws IOException {
    try {
      return device.shell(script, System.in, new FileOutputStream(FileDescriptor.out), System.err);
    } catch (IOException e) {
      // Java has no type for EPIPE, which only means that a reader such as 'head' has had enough.
      if ("Broken pipe".equals(e.getMessage())) {
        return ENDED_BY_SIGPIPE;
      }
      throw e;
    }
  }

  /** The launcher script knows this without the cost of opening a console. */
  static boolean isOnTerminal() {
    return Boolean.getBoolean("morula.terminal");
  }

  private CommandSpec spec() {
    return Objects.requireNonNull(spec);
  }
}
