package dev.morula.cli;

import dev.morula.device.Device;
import dev.morula.protocol.UserCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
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
    subcommands = {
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
      NodeCommand.class,
      DoctorCommand.class,
      TraceCommand.class,
      SnapshotCommand.class
    })
public final class Morula {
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
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    CommandLine line =
        new CommandLine(new Morula())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, args) -> badUsage(e))
            .setExecutionExceptionHandler((e, failed, parsed) -> failure(e, failed));
    for (String passesItsArgumentsOn : List.of("shell", "logcat")) {
      Objects.requireNonNull(line.getSubcommands().get(passesItsArgumentsOn))
          .setStopAtPositional(true)
          .setUnmatchedOptionsArePositionalParams(true);
    }
    return line;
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
          case IOException other ->
              Objects.requireNonNullElse(other.getMessage(), other.toString());
          case null, default -> throw e;
        };
    line.getErr().println("morula: " + reason.replace('\n', ' '));
    return ExitCode.SOFTWARE;
  }
}
