package dev.morula.runtime.libcore;

import android.system.ErrnoException;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Mapping;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of {@code /proc} in which a process reads who it is. The kernel's describe a JVM, which
 * began in zygote's pool, so an app gets a corrected copy of the moment at which it opens one.
 */
public final class OwnProcFiles {
  private static final Pattern OWN =
      Pattern.compile("/proc/(?:self|" + ThisProcess.pid() + ")/(cmdline|comm|stat|status)");

  /** The kernel keeps this much of a name, and Android gives it the end. */
  private static final int COMM_LENGTH = 15;

  /** Where {@code starttime} is among the fields of {@code stat} that follow the name. */
  private static final int START_TIME = 19;

  private static final int MILLIS_PER_TICK = 10;

  /** A copy is opened again by its descriptor's path, so that must outlast the call. */
  private static final int COPIES_KEPT = 16;

  private static final ArrayDeque<Integer> COPIES = new ArrayDeque<>();

  private OwnProcFiles() {}

  /** The path to open for reading in place of this one, which is mostly the same. */
  public static String toRead(String path) {
    if (!path.startsWith("/proc/") || !ThisProcess.isOnDevice()) {
      return path;
    }
    Matcher own = OWN.matcher(path);
    try {
      return own.matches() ? copyOf(content(own.group(1))) : path;
    } catch (IOException | ErrnoException e) {
      throw new IllegalStateException("Cannot copy " + path, e);
    }
  }

  private static String content(String file) throws IOException {
    String name = android.os.Process.myProcessName();
    String comm = name.substring(Math.max(0, name.length() - COMM_LENGTH));
    String real = Files.readString(Path.of("/proc/self", file), StandardCharsets.ISO_8859_1);
    return switch (file) {
      case "cmdline" -> name + "\0";
      case "comm" -> comm + "\n";
      case "stat" -> {
        String[] fields = real.substring(real.lastIndexOf(')') + 2).split(" ", -1);
        fields[START_TIME] =
            Long.toString(android.os.Process.getStartRequestedElapsedRealtime() / MILLIS_PER_TICK);
        yield ThisProcess.pid() + " (" + comm + ") " + String.join(" ", fields);
      }
      default ->
          real.replaceFirst("Name:.*", Matcher.quoteReplacement("Name:\t" + comm))
              .replaceAll("(?m)^([UG]id:).*", "$1" + ("\t" + ThisProcess.uid()).repeat(4));
    };
  }

  private static synchronized String copyOf(String content) throws IOException, ErrnoException {
    if (COPIES.size() == COPIES_KEPT) {
      Descriptors.close(COPIES.removeFirst());
    }
    COPIES.addLast(Mapping.createMemory("proc", 0));
    return Files.writeString(Path.of("/proc/self/fd/" + COPIES.getLast()), content).toString();
  }
}
