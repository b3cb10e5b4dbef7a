package dev.morula.runtime.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The public methods that end in something unserved, from the list that a test holds true. */
public final class UnservedApi {
  /** One line of the list. */
  public record Entry(String topic, Pattern methods) {}

  private UnservedApi() {}

  public static List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (InputStream in = requireNonNull(UnservedApi.class.getResourceAsStream("unserved.txt"))) {
      String topic = "";
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith("= ")) {
          topic = line.substring(2);
        } else if (!line.isBlank() && !line.startsWith("#")) {
          entries.add(new Entry(topic, Pattern.compile(line.replace("$", "\\$"))));
        }
      }
    }
    return entries;
  }
}
