package dev.morula.webview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions of {@code calls.js}. */
final class Scripts {
  private static final Map<String, String> FUNCTIONS = read();

  private Scripts() {}

  private static Map<String, String> read() {
    try (InputStream in = requireNonNull(Scripts.class.getResourceAsStream("/assets/calls.js"))) {
      Map<String, String> functions = new HashMap<>();
      for (Matcher found =
              Pattern.compile("(?ms)^function (\\w+).*?^\\}")
                  .matcher(new String(in.readAllBytes(), UTF_8));
          found.find(); ) {
        functions.put(found.group(1), found.group());
      }
      return functions;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An expression that calls one with the element that has the focus, and then the arguments. */
  static String callOnFocused(String name, Object... arguments) {
    return callOn(call("focused"), name, arguments);
  }

  /** A function that calls one with the element or document of its node, and then the arguments. */
  static String methodOfNode(String name, Object... arguments) {
    return "function () { "
        + callOn("this instanceof Text ? this.parentElement : this", name, arguments)
        + " }";
  }

  private static String callOn(String element, String name, Object... arguments) {
    return "("
        + FUNCTIONS.get(name)
        + ")("
        + element
        + ", ..."
        + Json.literal(List.of(arguments))
        + ")";
  }

  /** An expression that calls one. */
  static String call(String name, Object... arguments) {
    return "(" + FUNCTIONS.get(name) + ")(..." + Json.literal(List.of(arguments)) + ")";
  }
}
