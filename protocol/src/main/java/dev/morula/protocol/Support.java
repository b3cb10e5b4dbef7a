package dev.morula.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of the support manifest, which the linker writes from the annotations in our code. It is
 * the one record of what is supported.
 *
 * @param subject a method as {@code CLASS#METHOD}, unless the kind says otherwise
 * @param detail a reason, unless the kind says otherwise
 */
public record Support(Kind kind, String subject, String detail) {
  /** The manifest's name among the image's resources. */
  public static final String MANIFEST = "dev/morula/support.tsv";

  /** The manifest has its lines in this order, so that an app's start reads only the first few. */
  public enum Kind {
    /** The subject is a class of the JDK. The detail is the role, and our class or method. */
    SERVES_APPS,
    /** The subject is a pattern for public methods, and the detail their topic. */
    UNSERVED_API,
    /** The detail is the feature, as {@code dumpsys unsupported} counts it. */
    LACKS,
    /** The method works, but for the feature in the detail. */
    COUNTS,
    IGNORES,
    EMPTY,
    REFUSES,
    /** It throws by name. There is no detail. */
    UNSUPPORTED
  }

  /** The lines of one kind, from the class path of a device's process. */
  public static List<Support> read(Kind kind) {
    return read(requireNonNull(ClassLoader.getSystemResourceAsStream(MANIFEST), MANIFEST), kind);
  }

  /** Closes the stream. */
  public static List<Support> read(InputStream manifest, Kind kind) {
    List<Support> found = new ArrayList<>();
    try (var in = new BufferedReader(new InputStreamReader(manifest, UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] fields = line.split("\t", -1);
        if (fields[0].equals(kind.name())) {
          found.add(new Support(kind, fields[1], fields[2]));
        } else if (!found.isEmpty()) {
          break;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }

  public String toLine() {
    return kind + "\t" + subject + "\t" + detail + "\n";
  }

  /** What the subject of an {@code UNSERVED_API} matches. */
  public Pattern pattern() {
    return Pattern.compile(subject.replace("$", "\\$"));
  }
}
