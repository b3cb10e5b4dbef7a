package dev.morula.image;

import dev.morula.image.fetch.PinnedArtifact;
import dev.morula.protocol.files.AtomicFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * One file with the artifacts that an image is built from, and the codecs. An image itself fits
 * only the JDK and the folder that it was built in.
 */
public final class ArtifactBundle {
  private static final List<PinnedArtifact> ARTIFACTS =
      List.of(
          Platform.ANDROID_ALL,
          Platform.FONTS,
          SharedLibraryJars.OLD_ANDROID,
          SharedLibraryJars.JUNIT,
          Codecs.FFMPEG);

  private ArtifactBundle() {}

  public static void write(Path file, Progress progress) throws IOException {
    progress.step("Writing " + file);
    AtomicFiles.replace(
        file,
        partial -> {
          try (var zip =
              new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (PinnedArtifact artifact : ARTIFACTS) {
              zip.putNextEntry(new ZipEntry(artifact.sha256()));
              Files.copy(artifact.resolve(progress), zip);
            }
          }
        });
  }

  public static void read(Path file, Progress progress) throws IOException {
    progress.step("Reading " + file);
    try (var zip = new ZipFile(file.toFile())) {
      for (PinnedArtifact artifact : ARTIFACTS) {
        ZipEntry entry = zip.getEntry(artifact.sha256());
        if (entry == null) {
          throw new IOException(
              file
                  + " lacks "
                  + artifact.coordinates()
                  + ". Export it with this version of Morula.");
        }
        artifact.keep(zip.getInputStream(entry));
      }
    } catch (ZipException e) {
      throw new IOException(
          file + " is not a whole export of 'morula image': " + e.getMessage(), e);
    }
  }
}
