package dev.morula.server.tools.runner;

import static java.util.Objects.requireNonNullElse;

import android.app.IInstrumentationWatcher;
import android.app.IUiAutomationConnection;
import android.content.ComponentName;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.os.UserHandle;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.runtime.codec.Coding;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.instrumentation.Instrumentations;
import dev.morula.server.apps.instrumentation.Run;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import dev.morula.server.core.Worker;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.windows.window.WindowManagerService;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code am instrument}. One instance serves one command line. */
final class InstrumentCommand {
  /** They lift restrictions that no app is under here. */
  private static final Set<String> NEEDLESS =
      Set.of(
          "--no-test-api-access",
          "--no-isolated-storage",
          "--no-logcat",
          "--always-check-signature");

  private final Loop loop;
  private final DeviceFolder folder;
  private final PackageRegistry registry;
  private final WindowManagerService windows;
  private final Instrumentations runs;
  private final BiFunction<Path, Boolean, Evidence> evidenceIn;
  private final IntFunction<IUiAutomationConnection> automationFor;
  private final Bundle arguments = new Bundle();
  private final Set<String> switches = new HashSet<>();
  private @Nullable Path screenshots;
  private int userId = UserHandle.USER_CURRENT;

  InstrumentCommand(
      Loop loop,
      DeviceFolder folder,
      PackageRegistry registry,
      WindowManagerService windows,
      Instrumentations runs,
      BiFunction<Path, Boolean, Evidence> evidenceIn,
      IntFunction<IUiAutomationConnection> automationFor) {
    this.loop = loop;
    this.folder = folder;
    this.registry = registry;
    this.windows = windows;
    this.runs = runs;
    this.evidenceIn = evidenceIn;
    this.automationFor = automationFor;
  }

  int run(CommandLine line) throws InterruptedException {
    line.getNextArg(); // The command's own name.
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "-w", "-r", "-m", "--no-hidden-api-checks" -> switches.add(option);
        case "--no-window-animation", "--no_window_animation" -> switches.add("still");
        case "-e" -> arguments.putString(line.getNextArgRequired(), line.getNextArgRequired());
        case "--failure-screenshots" -> screenshots = folder.toHost(line.getNextArgRequired());
        case "--failure-videos" -> {
          // If FFmpeg cannot be had, the run fails here and not at each test.
          Coding.load();
          switches.add(option);
        }
        case "--user" -> userId = UserHandle.parseUserArg(line.getNextArgRequired());
        // An app's code is dex, whatever the ABI.
        case "--abi" -> line.getNextArgRequired();
        case "-p",
            "-f",
            "--no-restart",
            "--instrument-sdk-sandbox",
            "--instrument-sdk-in-sandbox" ->
            throw Unsupported.of("am instrument " + option);
        case String name when NEEDLESS.contains(name) -> {}
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    Packages packages = registry.snapshot(Caller.current(), userId, "startInstrumentation");
    ComponentName name = componentOf(line.getNextArgRequired(), packages);

    List<Float> scales = windows.animationScales();
    try {
      if (switches.contains("still")) {
        windows.setAnimationScales(List.of(0f, 0f, 0f));
      }
      return start(name, packages.userId(), line);
    } finally {
      if (switches.contains("still")) {
        windows.setAnimationScales(scales);
      }
    }
  }

  private int start(ComponentName name, int user, CommandLine line) throws InterruptedException {
    StatusPrinter printer =
        switches.contains("-m")
            ? new ProtoStatus(line.getRawOutputStream())
            : new StatusPrinter.Text(line.getOutPrintWriter(), switches.contains("-r"));
    boolean waits = switches.contains("-w") || switches.contains("-m");
    var watcher =
        new Watcher(
            printer,
            screenshots == null || !waits
                ? null
                : evidenceIn.apply(screenshots, switches.contains("--failure-videos")));

    Run run =
        runs.prepare(
            name,
            user,
            arguments,
            waits ? watcher : null,
            uid -> waits ? automationFor.apply(uid) : null);
    if (run == null) {
      String failure = "INSTRUMENTATION_FAILED: " + name.flattenToString();
      printer.error(failure, /* commandError= */ true);
      line.getErrPrintWriter().println("android.util.AndroidException: " + failure);
      return 1;
    }
    loop.run(() -> runs.start(run, switches.contains("--no-hidden-api-checks")));
    if (waits) {
      watcher.awaitEnd(run);
      // The rotation that the test has changed is being put back.
      Worker.DISK.flush();
    }
    return 0;
  }

  /** A package's name stands for its only instrumentation. */
  private static ComponentName componentOf(String argument, Packages packages) {
    if (argument.contains("/")) {
      ComponentName name = ComponentName.unflattenFromString(argument);
      if (name == null) {
        throw new IllegalArgumentException("Bad component name: " + argument);
      }
      return name;
    }
    PackageInfo holder = packages.packageInfo(argument, PackageManager.GET_INSTRUMENTATION);
    List<ComponentName> found =
        holder == null || holder.instrumentation == null
            ? List.of()
            : Stream.of(holder.instrumentation)
                .map(test -> new ComponentName(test.packageName, test.name))
                .toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          found.isEmpty()
              ? "No instrumentation found for: " + argument
              : "Found multiple instrumentations: " + found);
    }
    return found.getFirst();
  }

  @Facade
  private static final class Watcher extends IInstrumentationWatcher.Default {
    private record End(int code, Bundle results) {}

    private final BlockingQueue<End> end = new ArrayBlockingQueue<>(1);
    private final StatusPrinter printer;
    private final @Nullable Evidence evidence;

    Watcher(StatusPrinter printer, @Nullable Evidence evidence) {
      this.printer = printer;
      this.evidence = evidence;
    }

    @Override
    public synchronized void instrumentationStatus(
        ComponentName name, int code, @Nullable Bundle results) {
      Bundle status = requireNonNullElse(results, new Bundle());
      if (evidence != null) {
        evidence.onStatus(code, status);
      }
      printer.status(code, status);
    }

    @Override
    public void instrumentationFinished(ComponentName name, int code, @Nullable Bundle results) {
      end.add(new End(code, requireNonNullElse(results, new Bundle())));
    }

    void awaitEnd(Run run) throws InterruptedException {
      try (evidence) {
        End last = end.take();
        synchronized (this) {
          if (evidence != null) {
            evidence.onEnd(last.results());
          }
          LostTests.report(run, last.results(), printer);
          printer.finished(last.code(), last.results());
        }
      }
    }
  }
}
