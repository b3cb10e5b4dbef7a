package dev.morula.cli.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@code am instrument -r} prints, as it arrives. */
final class StatusParser extends OutputStream {
  private static final Pattern VALUE =
      Pattern.compile("INSTRUMENTATION_(?:STATUS|RESULT): ([^=]+)=(.*)", Pattern.DOTALL);
  private static final Pattern CODE = Pattern.compile("INSTRUMENTATION_STATUS_CODE: (-?\\d+)");

  /** Hears of each report about a test. */
  interface Listener {
    void status(int code, Map<String, String> values) throws IOException;
  }

  private final Listener listener;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final SequencedMap<String, String> values = new LinkedHashMap<>();
  private final StringBuilder rest = new StringBuilder();

  StatusParser(Listener listener) {
    this.listener = listener;
  }

  /** Why the run ended before its time, or else what it printed outside any report. */
  String lastWords() {
    return values.getOrDefault("longMsg", values.getOrDefault("shortMsg", rest.toString())).strip();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      write(bytes[i]);
    }
  }

  @Override
  public void write(int b) throws IOException {
    if (b != '\n') {
      line.write(b);
      return;
    }
    String text = line.toString(UTF_8);
    line.reset();
    Matcher value = VALUE.matcher(text);
    Matcher code = CODE.matcher(text);
    if (value.matches()) {
      values.putLast(value.group(1), value.group(2));
    } else if (code.matches()) {
      listener.status(Integer.parseInt(code.group(1)), Map.copyOf(values));
      rest.append(values.getOrDefault("Error", "")).append('\n');
      values.clear();
    } else if (text.startsWith("INSTRUMENTATION_") || values.isEmpty()) {
      rest.append(text).append('\n');
    } else {
      values.merge(values.lastEntry().getKey(), text, (before, more) -> before + "\n" + more);
    }
  }
}
