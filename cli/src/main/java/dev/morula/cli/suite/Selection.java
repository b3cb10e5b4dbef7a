package dev.morula.cli.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The runner's arguments that choose just some tests. */
record Selection(List<String> tests, String file, String regex) {
  /** Well within what one Binder call can carry. */
  private static final int MAX_REGEX = 50_000;

  private static final Pattern PLAIN = Pattern.compile("[\\w.$]+#\\w+");

  /**
   * As many of the tests as one run can be told of. The runner's file has a name to a line, with no
   * way to quote one, so it gets only the class of an odd name, and a pattern chooses in that.
   */
  static Selection of(Collection<String> wanted) {
    Set<String> odd =
        wanted.stream()
            .filter(PLAIN.asMatchPredicate().negate())
            .map(TestResult::classOf)
            .collect(Collectors.toSet());
    List<String> tests = new ArrayList<>();
    Set<String> lines = new LinkedHashSet<>();
    Set<String> narrowed = new LinkedHashSet<>();
    var exact = new StringJoiner("|");
    for (String name : wanted) {
      String type = TestResult.classOf(name);
      if (exact.length() > MAX_REGEX) {
        break;
      }
      tests.add(name);
      lines.add(odd.contains(type) ? type : name);
      if (odd.contains(type)) {
        narrowed.add(Pattern.quote(type));
        exact.add(Pattern.quote(name).replace("\0", "\\E\\x00\\Q"));
      }
    }
    return new Selection(
        tests,
        String.join("\n", lines),
        narrowed.isEmpty()
            ? ""
            : "\\A(?!(?:" + String.join("|", narrowed) + ")#)|\\A(?:" + exact + ")\\z");
  }

  /** Puts the file on the device. */
  Map<String, String> arguments(Transfers transfers) throws IOException {
    String path = "/data/local/tmp/tests.txt";
    transfers.run(
        "Cannot choose the tests", "cat > " + path, new ByteArrayInputStream(file.getBytes(UTF_8)));
    return regex.isEmpty()
        ? Map.of("testFile", path)
        : Map.of("testFile", path, "tests_regex", regex);
  }
}
