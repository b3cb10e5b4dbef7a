package dev.morula.cli;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.internal.Images;
import dev.morula.device.internal.Machine;
import dev.morula.protocol.folder.FolderPaths;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.UserCache;
import dev.morula.protocol.host.Landlock;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "doctor",
    description =
        "Say what an APK needs that Morula lacks, without running it. With no APK, examine this machine.")
final class DoctorCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "APK", description = "The app to examine.")
  @Nullable Path apk;

  @Option(names = "--json", description = "Print what is found in the APK as JSON.")
  boolean json;

  @Option(names = "--strict", description = "Exit with 1 if the APK needs something that is fatal.")
  boolean strict;

  @Override
  int run(Device device) throws IOException {
    if (apk == null && json) {
      throw badUsage("--json needs an APK");
    }
    return apk == null ? examineMachine(device) : examine(Apk.read(apk).file());
  }

  private int examineMachine(Device device) throws IOException {
    List<Machine.Finding> findings = new ArrayList<>(Machine.ofThisProcess().findings());
    if (findings.getFirst().fits()) {
      findings.add(folder("cache", UserCache.root(), "Set MORULA_CACHE."));
      findings.add(folder("device's folder", device.home(), "Choose another with --home."));
      findings.add(new Machine.Finding("sandbox", true, describe(Landlock.ofThisKernel())));
    }
    findings.forEach(
        finding ->
            println(
                "%-5s %s: %s"
                    .formatted(
                        finding.fits() ? "ok" : "FAULT", finding.subject(), finding.text())));
    boolean fits = findings.stream().allMatch(Machine.Finding::fits);
    println(
        fits
            ? "A device can run on this machine."
            : "A device cannot run on this machine as it is.");
    return fits ? 0 : 1;
  }

  private static Machine.Finding folder(String subject, Path folder, String advice) {
    String fault = FolderPaths.faultOf(folder);
    return fault == null
        ? Machine.writable(subject, folder, advice)
        : new Machine.Finding(subject, false, folder + " " + fault + ". " + advice);
  }

  /** A device runs without the sandbox too, so its lack is no fault. */
  private static String describe(Landlock landlock) {
    try {
      landlock.require();
    } catch (IOException e) {
      return "none. " + e.getMessage();
    }
    return "Landlock "
        + landlock.version()
        + " can confine files"
        + (landlock.confinesUnixSockets()
            ? ", signals and Unix sockets"
            : landlock.confinesSignals()
                ? " and signals, but not Unix sockets"
                : ", but not signals or Unix sockets");
  }

  private int examine(Path file) throws IOException {
    ImageFolder image;
    try (ProgressBar progress = progressBar()) {
      image = Images.obtain(progress);
    }
    List<String> command = new ArrayList<>(List.of(JvmOptions.java().toString()));
    command.addAll(JvmOptions.forSystem(image));
    command.addAll(
        List.of(
            "-D" + ImageFolder.PROPERTY + "=" + image.root(),
            "-cp",
            JvmOptions.classPath(image.systemClassPath())));
    command.addAll(List.of("dev.morula.runtime.doctor.Doctor", file.toString()));
    if (json) {
      command.add("--json");
    }
    if (strict) {
      command.add("--strict");
    }
    return JvmOptions.process(command).inheritIO().start().onExit().join().exitValue();
  }
}
