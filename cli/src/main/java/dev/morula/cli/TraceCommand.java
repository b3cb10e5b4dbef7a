package dev.morula.cli;

import dev.morula.cli.trace.CriticalPath;
import dev.morula.cli.trace.Timeline;
import dev.morula.cli.trace.TraceFile;
import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.internal.Images;
import dev.morula.device.internal.InitProcess;
import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.RunFolder;
import dev.morula.protocol.launch.JvmOptions;
import dev.morula.protocol.trace.Tracer;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trace",
    description = "Record a boot or an app's cold start for Perfetto, and print its critical path.")
final class TraceCommand extends Subcommand {
  private static final Pattern PACKAGE = Pattern.compile("\\w+(\\.\\w+)+");

  /** What can be recorded. */
  enum Subject {
    BOOT,
    START
  }

  @Parameters(
      index = "0",
      paramLabel = "boot|start",
      description = "A boot of the stopped device, or a start on the running one.")
  Subject subject = Subject.BOOT;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "APP",
      description = "The package to start, or an APK to install first. Default: the only app.")
  @Nullable String app;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where the trace goes. Default: trace.json.")
  Path out = Path.of("trace.json");

  @Override
  int run(Device device) throws IOException {
    if (subject == Subject.BOOT && app != null) {
      throw badUsage("'trace boot' takes no app");
    }
    if (Files.isDirectory(out) || !Files.isDirectory(out.toAbsolutePath().resolveSibling("."))) {
      throw new IOException("Cannot write " + out + ": it is no file in an existing folder.");
    }
    Timeline timeline = subject == Subject.BOOT ? recordBoot(device) : recordStart(device);
    try (Writer file = Files.newBufferedWriter(out)) {
      TraceFile.write(timeline, file);
    }
    CriticalPath.describe(timeline).forEach(this::println);
    println("Open " + out + " in Perfetto for all processes and calls.");
    return 0;
  }

  private Timeline recordBoot(Device device) throws IOException {
    if (device.status().isPresent()) {
      throw new IOException("The device is running. Stop it with 'morula down' to trace its boot.");
    }
    var folder = new DeviceFolder(device.home());
    folder.checkFormat();
    ImageFolder image;
    try (ProgressBar progress = progressBar()) {
      image = Images.obtain(progress);
    }
    String flag = "-D" + JvmOptions.BOOT_PROPERTIES + "=" + Tracer.PROPERTY + "=1";
    long start = System.nanoTime();
    InitProcess init = InitProcess.boot(folder, image, 0, false, List.of(flag));
    try {
      return since(start, folder.run());
    } finally {
      init.stop();
    }
  }

  private Timeline recordStart(Device device) throws IOException {
    String packageName = packageToStart(device);
    RunFolder run = new DeviceFolder(device.home()).run();
    device.shell("am force-stop " + packageName);
    device.waitForIdle();
    Files.write(run.trace(), new byte[0]);
    device.shell("setprop " + Tracer.PROPERTY + " 1");
    try {
      long start = System.nanoTime();
      device.launch(packageName);
      return since(start, run);
    } finally {
      device.shell("setprop " + Tracer.PROPERTY + " 0");
    }
  }

  private String packageToStart(Device device) throws IOException {
    if (app == null) {
      List<String> installed = device.shell("pm list packages -3").out().lines().toList();
      if (installed.size() != 1) {
        throw badUsage("Name the app to start: the device has " + installed.size());
      }
      return installed.getFirst().substring("package:".length());
    }
    if (PACKAGE.matcher(app).matches() && !app.toLowerCase(Locale.ROOT).endsWith(".apk")) {
      return app;
    }
    Apk apk = Apk.read(Path.of(app));
    device.install(apk);
    return apk.packageName();
  }

  private static Timeline since(long start, RunFolder run) throws IOException {
    long end = System.nanoTime();
    Map<Integer, String> names = new HashMap<>();
    new ProcessTable(run).all().forEach(process -> names.put(process.pid(), process.name()));
    return Timeline.read(run.trace(), start, end, names);
  }
}
