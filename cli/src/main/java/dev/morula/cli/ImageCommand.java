package dev.morula.cli;

import dev.morula.device.Device;
import dev.morula.device.internal.Images;
import dev.morula.image.ArtifactBundle;
import dev.morula.image.Codecs;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "image",
    description = "Build the system image now, or hand it to a machine that is offline.")
final class ImageCommand extends Subcommand {
  @Option(
      names = "--export",
      paramLabel = "FILE",
      description = "Only write all that the image is built from to a file.")
  @Nullable Path export;

  @Option(
      names = "--import",
      paramLabel = "FILE",
      description = "Build it from such a file, with no network.")
  @Nullable Path bundle;

  @Option(
      names = "--codecs",
      description = "Also fetch FFmpeg, which is else fetched when an app first needs a codec.")
  boolean codecs;

  @Override
  int run(Device unused) throws IOException {
    if (export != null && bundle != null) {
      throw badUsage("--export and --import exclude each other");
    }
    Path result;
    try (ProgressBar progress = progressBar()) {
      if (export != null) {
        ArtifactBundle.write(export, progress);
        result = export;
      } else {
        if (bundle != null) {
          ArtifactBundle.read(bundle, progress);
        }
        if (codecs) {
          Codecs.fetch(progress);
        }
        result = Images.obtain(progress).root();
      }
    }
    println(result.toString());
    return 0;
  }
}
