package dev.morula.cli;

import dev.morula.device.Device;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "screenshot", description = "Save the screen as a PNG file.")
final class ScreenshotCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "Where to save it.")
  @Nullable Path file;

  @Override
  int run(Device device) throws IOException {
    Files.write(Objects.requireNonNull(file), device.screenshot());
    return 0;
  }
}
