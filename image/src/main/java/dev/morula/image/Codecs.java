package dev.morula.image;

import dev.morula.image.fetch.PinnedArtifact;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.UserCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;

/**
 * FFmpeg's libraries, which read and write sound and video. They are no part of an image: init runs
 * this class when an app first needs them.
 */
public final class Codecs {
  static final PinnedArtifact FFMPEG =
      new PinnedArtifact(
          "org.bytedeco:ffmpeg:jar:linux-x86_64:7.1.1-1.5.12",
          "cd1a18c46127f983d7cf14a41e6161c73bcafb1b985e350d06e73213ed6854fa");

  private static final String FOLDER = "org/bytedeco/ffmpeg/linux-x86_64/";

  private Codecs() {}

  /** Puts them into the user's cache, unless they are there, and returns their folder. */
  public static Path fetch(Progress progress) throws IOException {
    new SealedFolder(UserCache.ffmpeg())
        .ensure(Codecs::hasAll, folder -> unpack(folder, progress), () -> {});
    return UserCache.ffmpeg();
  }

  /** An older Morula has unpacked fewer. */
  private static boolean hasAll() {
    return UserCache.FFMPEG_LIBRARIES.stream()
        .map(UserCache.ffmpeg()::resolve)
        .allMatch(Files::exists);
  }

  private static void unpack(Path folder, Progress progress) throws IOException {
    progress.step("Fetching FFmpeg");
    try (var jar = new ZipFile(FFMPEG.resolve(progress).toFile())) {
      for (String library : UserCache.FFMPEG_LIBRARIES) {
        AtomicFiles.replace(
            folder.resolve(library),
            partial -> Files.copy(jar.getInputStream(jar.getEntry(FOLDER + library)), partial));
      }
    }
  }

  /** A failure is one line, which init hands on to the app. */
  public static void main(String[] args) {
    try {
      fetch(Progress.NONE);
    } catch (IOException e) {
      System.err.println(String.valueOf(e.getMessage()).replace('\n', ' '));
      System.exit(1);
    }
  }
}
