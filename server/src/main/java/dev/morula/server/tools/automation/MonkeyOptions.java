package dev.morula.server.tools.automation;

import android.content.Intent;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The command line of {@code monkey}. */
final class MonkeyOptions {
  /** The kinds of event, each with its share in percent unless {@code --pct-KIND} gives another. */
  enum Kind {
    TOUCH(30),
    MOTION(15),
    ROTATION(0),
    NAV(25),
    MAJORNAV(15),
    SYSKEYS(2),
    APPSWITCH(2),
    ANYEVENT(11);

    private final float share;

    Kind(float share) {
      this.share = share;
    }
  }

  private static final Set<String> SWITCHES =
      Set.of(
          "--ignore-crashes",
          "--ignore-timeouts",
          "--ignore-security-exceptions",
          "--ignore-native-crashes",
          "--monitor-native-crashes",
          "--kill-process-after-error",
          "--randomize-throttle",
          "-v");

  /** Kinds of hardware that the device lacks, which scripts often turn off. */
  private static final Set<String> ABSENT =
      Set.of("--pct-trackball", "--pct-flip", "--pct-pinchzoom", "--pct-permission");

  final Set<String> packages = new LinkedHashSet<>();
  final Set<String> categories = new LinkedHashSet<>();
  final Set<String> switches = new HashSet<>();
  private final Map<Kind, Float> given = new EnumMap<>(Kind.class);
  long seed = System.currentTimeMillis();
  Duration throttle = Duration.ZERO;
  int count;

  static MonkeyOptions parse(CommandLine line) {
    var options = new MonkeyOptions();
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      options.take(option, line);
    }
    String count = line.getNextArg();
    if (count == null) {
      throw new IllegalArgumentException("Count not specified");
    }
    options.count = Integer.parseInt(count);
    if (options.givenShare() > 100) {
      throw new IllegalArgumentException("Event weights > 100%");
    }
    if (options.categories.isEmpty()) {
      options.categories.addAll(List.of(Intent.CATEGORY_LAUNCHER, Intent.CATEGORY_MONKEY));
    }
    return options;
  }

  private void take(String option, CommandLine line) {
    switch (option) {
      case "-p" -> packages.add(line.getNextArgRequired());
      case "-c" -> categories.add(line.getNextArgRequired());
      case "-s" -> seed = Long.parseLong(line.getNextArgRequired());
      case "--throttle" -> throttle = Duration.ofMillis(Long.parseLong(line.getNextArgRequired()));
      case String name when SWITCHES.contains(name) -> switches.add(name);
      case String name when ABSENT.contains(name) -> {
        if (Float.parseFloat(line.getNextArgRequired()) != 0) {
          throw Unsupported.of("monkey " + name + " above 0");
        }
      }
      default ->
          given.put(
              Stream.of(Kind.values())
                  .filter(kind -> option.equalsIgnoreCase("--pct-" + kind))
                  .findFirst()
                  .orElseThrow(() -> new IllegalArgumentException("Unknown option: " + option)),
              Float.parseFloat(line.getNextArgRequired()));
    }
  }

  /** The kind for a number from 0 to 100. The kinds with no given share divide what is left. */
  Kind kindAt(float point) {
    double others =
        Stream.of(Kind.values())
            .filter(kind -> !given.containsKey(kind))
            .mapToDouble(kind -> kind.share)
            .sum();
    double below = 0;
    for (Kind kind : Kind.values()) {
      Float share = given.get(kind);
      below += share != null ? share : others == 0 ? 0 : kind.share * (100 - givenShare()) / others;
      if (point < below) {
        return kind;
      }
    }
    return Kind.TOUCH;
  }

  private double givenShare() {
    return given.values().stream().mapToDouble(Float::doubleValue).sum();
  }
}
