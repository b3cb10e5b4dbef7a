package dev.morula.server.apps.am;

import static java.util.Objects.requireNonNullElse;

import android.app.ProfilerInfo;
import android.content.pm.ActivityInfo;
import android.os.ParcelFileDescriptor;
import android.os.UserHandle;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.Daemons;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.apps.process.DebugApp;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.apps.process.StoppedPackage;
import dev.morula.server.apps.process.Timeouts;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.Loop;
import dev.morula.server.core.StartHints;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The commands of {@code am} that put a debugger or a profiler on an app. */
final class ToolCommands {
  private static final Duration WRITE_LIMIT = Timeouts.ofSeconds(60);

  private final Loop loop;
  private final ProcessList processes;
  private final PackageEvents packageEvents;
  private final DeviceFolder folder;

  /** By pid: ends when the process has closed its recording, and the file is whole. */
  private final Map<Integer, Future<Long>> recordings = new ConcurrentHashMap<>();

  ToolCommands(Loop loop, ProcessList processes, PackageEvents packageEvents, DeviceFolder folder) {
    this.loop = loop;
    this.processes = processes;
    this.packageEvents = packageEvents;
    this.folder = folder;
  }

  void setDebugApp(CommandLine line) {
    boolean waits = false;
    boolean persistent = false;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "-w" -> waits = true;
        case "--persistent" -> persistent = true;
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    String name = line.getNextArgRequired();
    debug(name.split(":", 2)[0], new DebugApp(name, waits, persistent));
  }

  void debugNextStart(ActivityInfo activity) {
    debug(activity.packageName, new DebugApp(activity.processName, true, false));
  }

  private void debug(String packageName, DebugApp app) {
    loop.run(
        () -> {
          packageEvents.forceStop(packageName, UserHandle.USER_ALL, "set debug app");
          processes.setDebugApp(app);
        });
  }

  void clearDebugApp() {
    loop.run(() -> processes.setDebugApp(null));
  }

  void profile(CommandLine line) throws IOException {
    switch (line.getNextArgRequired()) {
      case "start" -> startProfile(line);
      case "stop" -> stopProfile(processOf(line));
      default -> throw new IllegalArgumentException("profile takes start or stop");
    }
  }

  void dumpHeap(CommandLine line) throws IOException {
    int user = UserHandle.USER_ALL;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "--user" -> user = UserHandle.parseUserArg(line.getNextArgRequired());
        // Every dump begins with a collection.
        case "-g" -> {}
        case "-n", "-m", "-b" -> throw Unsupported.of("am dumpheap " + option);
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    var nameOrPid =
        new StoppedPackage(line.getNextArgRequired(), user < 0 ? UserHandle.USER_ALL : user);
    ProcessRecord process = loop.call(() -> processes.named(nameOrPid));
    String name =
        requireNonNullElse(
            line.getNextArg(),
            "/data/local/tmp/heapdump-%tY%<tm%<td-%<tH%<tM%<tS.prof"
                .formatted(DeviceClock.currentTimeMillis()));
    line.getOutPrintWriter().println("File: " + name + "\nWaiting for dump to finish...");
    line.getOutPrintWriter().flush();
    // Through a pipe, which also ends if the app dies.
    try (OutputStream file = Files.newOutputStream(folder.toHost(name))) {
      ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
      try (var dump = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
        try (ParcelFileDescriptor into = pipe[1]) {
          loop.run(
              () ->
                  processes.send(
                      process, app -> app.dumpHeap(true, false, true, null, name, into, null)));
        }
        if (dump.transferTo(file) == 0) {
          throw new IOException(process.name() + " has dumped nothing; see the log");
        }
      }
    }
  }

  private void startProfile(CommandLine line) throws IOException {
    int interval = 0;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (option.equals("--sampling")) {
        interval = Integer.parseInt(line.getNextArgRequired());
      } else if (option.equals("--user")) {
        line.getNextArgRequired();
      } else if (!StartHints.take(option, line)) {
        throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    ProcessRecord process = processOf(line);
    String name = line.getNextArgRequired();
    recordings.values().removeIf(Future::isDone);
    if (recordings.containsKey(process.pid())) {
      throw new IllegalArgumentException(process.name() + " is being profiled already");
    }
    OutputStream file = Files.newOutputStream(folder.toHost(name));
    // Through a pipe, whose end tells that the app has written all.
    ParcelFileDescriptor[] pipe = ParcelFileDescriptor.createPipe();
    var copy =
        new FutureTask<>(
            () -> {
              try (file;
                  var recording = new ParcelFileDescriptor.AutoCloseInputStream(pipe[0])) {
                return recording.transferTo(file);
              }
            });
    recordings.put(process.pid(), copy);
    Daemons.start("profile", copy);
    try (ParcelFileDescriptor into = pipe[1]) {
      control(process, new ProfilerInfo(name, into, interval, false, false, null, false, 0, 1));
    }
  }

  private void stopProfile(ProcessRecord process) throws IOException {
    Future<Long> copy = recordings.remove(process.pid());
    if (copy == null) {
      throw new IllegalArgumentException(process.name() + " is not being profiled");
    }
    control(process, null);
    try {
      if (copy.get(WRITE_LIMIT.toSeconds(), TimeUnit.SECONDS) == 0) {
        throw new IOException(process.name() + " has recorded nothing; see the log");
      }
    } catch (ExecutionException | TimeoutException | InterruptedException e) {
      throw new IOException("Cannot write the recording: " + e, e);
    }
  }

  /** Null stops the profiler. */
  private void control(ProcessRecord process, @Nullable ProfilerInfo start) {
    ProcessList.AppCall call = app -> app.profilerControl(start != null, start, 0);
    loop.run(() -> processes.send(process, call));
  }

  private ProcessRecord processOf(CommandLine line) {
    var nameOrPid = new StoppedPackage(line.getNextArgRequired(), UserHandle.USER_ALL);
    return loop.call(() -> processes.named(nameOrPid));
  }
}
