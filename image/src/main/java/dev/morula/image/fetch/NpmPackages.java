package dev.morula.image.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.UserCache;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Takes single files out of npm packages, where Appium publishes its APKs. */
public final class NpmPackages {
  private NpmPackages() {}

  /**
   * One file of a package, from the user's cache if it is there. None of the package's code runs.
   *
   * @param spec such as {@code android-apidemos@5.0.0}
   * @param entry the file's path in the package, with or without the leading {@code package/}
   */
  public static Path extract(String spec, String entry, String sha256) throws IOException {
    String member = entry.startsWith("package/") ? entry : "package/" + entry;
    Path folder = UserCache.root().resolve("npm").resolve(sha256);
    Path file = folder.resolve(member.substring(member.lastIndexOf('/') + 1));
    if (Files.exists(file) && Sha256.matches(file, sha256)) {
      return file;
    }
    Path work = Files.createDirectories(AtomicFiles.temporaryBeside(folder));
    try {
      List<String> packed =
          run(work, spec, "npm", "pack", "--ignore-scripts", "--loglevel=error", spec);
      run(work, spec, "tar", "-xzf", packed.getLast(), member);
      if (!Sha256.matches(work.resolve(member), sha256)) {
        throw new IOException(entry + " of " + spec + " does not have the SHA-256 " + sha256);
      }
      Files.createDirectories(folder);
      return Files.move(work.resolve(member), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      FileTrees.delete(work);
    }
  }

  /** Runs a tool in {@code work}, and returns the lines that it printed. */
  private static List<String> run(Path work, String spec, String... command) throws IOException {
    Path errors = work.resolve("errors");
    Process tool;
    try {
      tool =
          new ProcessBuilder(command)
              .directory(work.toFile())
              .redirectError(errors.toFile())
              .start();
    } catch (IOException e) {
      throw new IOException(
          "Fetching " + spec + " needs " + command[0] + ", which is not on the PATH. Install it.",
          e);
    }
    try (BufferedReader out = tool.inputReader(UTF_8)) {
      List<String> lines = out.lines().toList();
      if (tool.waitFor() != 0) {
        String reason =
            Files.readAllLines(errors).stream().findFirst().orElse(command[0] + " failed");
        throw new IOException("Cannot fetch " + spec + ": " + reason);
      }
      return lines;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while fetching " + spec);
    } finally {
      tool.destroy();
    }
  }
}
