package dev.morula.cli;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.internal.Images;
import dev.morula.protocol.ImageFolder;
import dev.morula.protocol.JvmOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "doctor",
    description = "Say what an APK needs that Morula lacks, without running it.")
final class DoctorCommand extends Subcommand {
  @Parameters(paramLabel = "APK", description = "The app to examine.")
  Path apk = Path.of("");

  @Override
  int run(Device device) throws IOException {
    Path file = Apk.read(apk).file();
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
    return new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue();
  }
}
