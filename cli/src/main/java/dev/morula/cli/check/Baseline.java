package dev.morula.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.cli.suite.Printable;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** The causes that are known, so that only new ones fail a check. Each is a line of a text file. */
public final class Baseline {
  public static final Baseline EMPTY = new Baseline(Map.of());

  private static final int ID_LENGTH = 12;
  private static final Pattern LINE =
      Pattern.compile("(\\p{XDigit}{" + ID_LENGTH + "})(\\s.*)?", Pattern.DOTALL);

  private static final String HEADER =
      "# Known findings, for 'morula check --baseline'. Only the id at the start of a line counts.\n";

  /** The lines, by their ids. */
  private final Map<String, String> lines;

  private Baseline(Map<String, String> lines) {
    this.lines = lines;
  }

  public static Baseline read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder. A check writes its baseline to baseline.txt.");
    }
    Map<String, String> lines = new LinkedHashMap<>();
    try (var in = new BufferedReader(new UnicodeReader(Files.newInputStream(file)))) {
      int number = 1;
      for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
        Matcher entry = LINE.matcher(line.strip());
        if (entry.matches()) {
          lines.put(entry.group(1).toLowerCase(Locale.ROOT), entry.group());
        } else if (!line.isBlank() && !line.strip().startsWith("#")) {
          throw new IOException(
              file
                  + ", line "
                  + number
                  + " does not begin with a finding's id. A check writes its baseline to baseline.txt.");
        }
      }
    } catch (CharacterCodingException e) {
      throw new IOException(file + " is not in UTF-8.", e);
    }
    return new Baseline(lines);
  }

  boolean has(Fault fault) {
    return lines.containsKey(idOf(fault));
  }

  /** Writes the lines that it has, since a run need not reach all, and those of the findings. */
  void write(Path file, List<Finding> findings) throws IOException {
    Map<String, String> all = new LinkedHashMap<>(lines);
    for (Finding finding : findings) {
      for (Fault fault : finding.faults()) {
        all.putIfAbsent(
            idOf(fault),
            idOf(fault) + " " + Printable.line(finding.title() + ": " + fault.summary()));
      }
    }
    Files.writeString(
        file,
        all.values().stream().map(line -> line + "\n").collect(Collectors.joining("", HEADER, "")));
  }

  private static String idOf(Fault fault) {
    return UUID.nameUUIDFromBytes(fault.cause().getBytes(UTF_8))
        .toString()
        .replace("-", "")
        .substring(0, ID_LENGTH);
  }
}
