package dev.morula.cli;

import dev.morula.device.Device;
import dev.morula.protocol.folder.UserCache;
import dev.morula.protocol.host.Kernel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command's entry point, and the options that all subcommands share. */
@Command(
    name = "morula",
    description = "An Android 16 device that boots on a plain JVM.",
    versionProvider = Morula.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  morula demo                           see a device with an app on it",
      "  morula up --detach app.apk            boot, install and start; then use adb",
      "  morula test app.apk test.apk          run instrumentation tests",
      "  morula check app.apk --seconds 120    search for lost state and crashes",
      "  morula snapshot save logged-in        keep the state, for 'snapshot restore'",
      "  morula shell cmd clock advance 1d     let a day pass",
      "  source <(morula completion)           complete commands in bash or zsh"
    })
public final class Morula {
  private static final List<Class<?>> COMMANDS =
      List.of(
          UpCommand.class,
          DownCommand.class,
          StatusCommand.class,
          ShellCommand.class,
          InstallCommand.class,
          ScreenshotCommand.class,
          LogcatCommand.class,
          DemoCommand.class,
          TestCommand.class,
          CheckCommand.class,
          SnapshotCommand.class,
          NodeCommand.class,
          DoctorCommand.class,
          TraceCommand.class,
          ImageCommand.class,
          CompletionCommand.class);

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description =
          "The device's folder. Default: $MORULA_HOME, else ~/.local/share/morula/device.")
  @Nullable Path home;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Morula() {}

  public static void main(String[] args) {
    HostSettings.apply();
    int status = commandLine(args).execute(args);
    // A command that has succeeded has left nothing for a shutdown hook to do.
    if (status == ExitCode.OK && isInSystemCall()) {
      Kernel.exit(status);
    }
    System.exit(status);
  }

  /** Whether a thread waits for a detached device, or reads the standard input. */
  private static boolean isInSystemCall() {
    for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
      if (stack.length > 0
          && List.of("waitForProcessExit0", "readBytes").contains(stack[0].getMethodName())) {
        return true;
      }
    }
    return false;
  }

  /** Reading a command's annotations takes time, so only the one that is named is read. */
  static CommandLine commandLine(String... args) {
    var line = new CommandLine(new Morula());
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    args.length > 0
                        && type.getSimpleName()
                            .toLowerCase(Locale.ROOT)
                            .equals(args[0] + "command"))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    line.getSubcommands()
        .forEach(
            (name, command) -> {
              boolean passesItsArgumentsOn = name.equals("shell") || name.equals("logcat");
              command
                  .setStopAtPositional(passesItsArgumentsOn)
                  .setUnmatchedOptionsArePositionalParams(passesItsArgumentsOn);
            });
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, _) -> badUsage(e))
        .setExecutionExceptionHandler((e, failed, _) -> failure(e, failed));
  }

  /** Reads the version that the build has written into the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Morula.class.getPackage().getImplementationVersion();
      return new String[] {"morula " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  Device device() {
    return Device.at(home != null ? home : defaultHome());
  }

  private static Path defaultHome() {
    String chosen = System.getenv().getOrDefault("MORULA_HOME", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String xdg = System.getenv().getOrDefault("XDG_DATA_HOME", "");
    return (xdg.startsWith("/") ? Path.of(xdg) : UserCache.userHome().resolve(".local/share"))
        .resolve("morula/device");
  }

  private static int badUsage(ParameterException e) {
    CommandLine line = e.getCommandLine();
    line.getErr()
        .println(
            "morula: "
                + e.getMessage()
                + ". See '"
                + line.getCommandSpec().qualifiedName()
                + " --help'.");
    return ExitCode.USAGE;
  }

  /** Anything but an I/O failure is a bug of ours, whose stack trace is wanted. */
  private static int failure(Exception e, CommandLine line) throws Exception {
    String reason =
        switch (e instanceof UncheckedIOException wrapper ? wrapper.getCause() : e) {
          case NoSuchFileException missing -> missing.getFile() + ": no such file or folder.";
          case AccessDeniedException denied -> denied.getFile() + ": permission denied.";
          case InvalidPathException path ->
              path.getInput() + " cannot be a file's name in this locale. Set LC_ALL=C.UTF-8.";
          case IOException other ->
              Objects.requireNonNullElse(other.getMessage(), other.toString());
          case null, default -> throw e;
        };
    line.getErr().println("morula: " + reason.replace('\n', ' '));
    return ExitCode.SOFTWARE;
  }
}
