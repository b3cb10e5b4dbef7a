package dev.morula.device.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.morula.protocol.host.ControlGroup;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Examines whether a device can run on this machine.
 *
 * @param proc the folder {@code /proc}
 */
public record Machine(Path proc, ControlGroup group) {
  /** A device with one app on it has about 180. */
  private static final int THREADS = 200;

  private static final int OPEN_FILES = 256;
  private static final int MEMORY_MB = 512;
  private static final int GLIBC_MINOR = 30;

  /** Above this limit, counting the user's threads is not worth its time. */
  private static final int MANY_THREADS = 16_384;

  /** One thing that a device needs, and what was found. */
  public record Finding(String subject, boolean fits, String text) {}

  public static Machine ofThisProcess() {
    return new Machine(Path.of("/proc"), ControlGroup.ofThisProcess());
  }

  /** Throws the first finding that does not fit. */
  public void require() throws IOException {
    for (Finding finding : findings()) {
      if (!finding.fits()) {
        throw new IOException(finding.text());
      }
    }
  }

  public List<Finding> findings() throws IOException {
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    if (!system.equals("Linux amd64")) {
      return List.of(
          new Finding("system", false, "Morula runs on Linux x86-64, and this is " + system + "."));
    }
    List<String> limits = Files.readAllLines(proc.resolve("self/limits"));
    long memory = group.memoryLimit() >> 20;
    return List.of(
        new Finding("system", true, system + " " + System.getProperty("os.version")),
        cLibrary(),
        atLeast(
            "open files",
            numberIn(limits, "Max open files"),
            OPEN_FILES,
            "Raise the hard limit (ulimit -n)."),
        atLeast(
            "more processes and threads",
            Math.min(group.freeThreads(), freeThreads(limits)),
            THREADS,
            "Raise the user's limit (ulimit -u), or the container's."),
        atLeast("MB of memory", memory, MEMORY_MB, "Raise the container's limit."),
        writable("temporary folder", Path.of("/tmp"), "Morula keeps a device's sockets there."));
  }

  /** Whether a folder is there to write to, or can be made. */
  public static Finding writable(String subject, Path folder, String advice) {
    Path existing = folder;
    while (!Files.exists(existing)) {
      existing = requireNonNull(existing.getParent());
    }
    boolean fits = Files.isDirectory(existing) && Files.isWritable(existing);
    return new Finding(
        subject,
        fits,
        fits ? folder.toString() : "Cannot write to the " + subject + " " + folder + ". " + advice);
  }

  /** Before version 2.34, glibc has its version in its file's name. */
  private Finding cLibrary() throws IOException {
    String maps = Files.readString(proc.resolve("self/maps"), ISO_8859_1);
    Matcher old = Pattern.compile("/libc-2\\.(\\d+)\\.so").matcher(maps);
    String found =
        maps.contains("/ld-musl-")
            ? "musl"
            : old.find() && Integer.parseInt(old.group(1)) < GLIBC_MINOR
                ? "glibc 2." + old.group(1)
                : null;
    String wanted = "glibc 2." + GLIBC_MINOR + " or later";
    return new Finding(
        "C library",
        found == null,
        found == null
            ? wanted
            : "Android's native library needs "
                + wanted
                + ", as in Debian 11 or Ubuntu 20.04, and this machine has "
                + found
                + ".");
  }

  private static Finding atLeast(String subject, long allowed, int needed, String advice) {
    return allowed >= needed
        ? new Finding(
            subject, true, allowed > Integer.MAX_VALUE ? "no limit" : Long.toString(allowed))
        : new Finding(
            subject,
            false,
            "A device needs "
                + needed
                + " "
                + subject
                + ", and this machine allows "
                + Math.max(0, allowed)
                + ". "
                + advice);
  }

  /** The limit on processes counts all threads of the user, and does not bind root. */
  private long freeThreads(List<String> limits) throws IOException {
    long limit = numberIn(limits, "Max processes");
    if (limit > MANY_THREADS) {
      return limit;
    }
    long user = numberIn(Files.readAllLines(proc.resolve("self/status"), ISO_8859_1), "Uid:");
    if (user == 0) {
      return Long.MAX_VALUE;
    }
    try (DirectoryStream<Path> processes = Files.newDirectoryStream(proc, "[0-9]*")) {
      for (Path process : processes) {
        try {
          List<String> status = Files.readAllLines(process.resolve("status"), ISO_8859_1);
          limit -= numberIn(status, "Uid:") == user ? numberIn(status, "Threads:") : 0;
        } catch (IOException ended) {
          // Then it has no threads.
        }
      }
    }
    return limit;
  }

  /** The first word after a line's label. */
  private static long numberIn(List<String> lines, String label) {
    for (String line : lines) {
      if (line.startsWith(label)) {
        String word = line.substring(label.length()).strip().split("\\s", 2)[0];
        return word.equals("unlimited") ? Long.MAX_VALUE : Long.parseLong(word);
      }
    }
    return Long.MAX_VALUE;
  }
}
