package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The console's commands that set an emulator's hardware, done by the shell's. */
record ConsoleCommands(Shell shell, Path home) {
  private static final double METERS_A_SECOND_PER_KNOT = 1852 / 3600.0;
  private static final String HELP =
      """
      Android console commands:
          avd name | id | path | snapshotspath | status
          geo fix LONGITUDE LATITUDE [ALTITUDE [SATELLITES [KNOTS]]]
          power ac on|off
          power capacity PERCENT
          rotate
          sensor set NAME X[:Y:Z]
          help | kill | ping | quit
      OK""";

  /** The answer, whose last line is {@code OK} or begins with {@code KO}. */
  String answer(String line) throws IOException, InterruptedException {
    List<String> words = List.of(line.split("\\s+", 0));
    int nameLength = Math.min(2, words.size());
    String name = String.join(" ", words.subList(0, nameLength));
    List<String> args = words.subList(nameLength, words.size());
    try {
      return switch (name) {
        case "ping" -> "I am alive!\nOK";
        case "avd name", "avd id" -> "Morula\nOK";
        case "avd path" -> home + "\nOK";
        case "avd snapshotspath" -> home.resolve("snapshots") + "\nOK";
        case "rotate" ->
            run(
                List.of(
                    "sh",
                    "-c",
                    "r=$(settings get system user_rotation); wm user-rotation lock $(((${r/null} + 3) % 4))"));
        case "avd status" -> "virtual device is running\nOK";
        case "help" -> HELP;
        case "geo fix" -> geoFix(args);
        case "power ac" -> cmd("battery", "set", "ac", isOn(args.get(0)) ? "1" : "0");
        case "power capacity" -> cmd("battery", "set", "level", args.get(0));
        case "sensor set" -> cmd("sensorservice", "set", args.get(0), args.get(1));
        default -> "KO: Morula does not support the console command '" + name + "'";
      };
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      return "KO: missing or bad argument of '" + name + "', see 'help'";
    }
  }

  private String geoFix(List<String> args) throws IOException, InterruptedException {
    // Tools send a decimal comma too, for emulators that read numbers by the host's locale.
    double[] numbers =
        args.stream().mapToDouble(word -> Double.parseDouble(word.replace(',', '.'))).toArray();
    return cmd(
        "location",
        "set-gps-fix",
        Double.toString(numbers[1]),
        Double.toString(numbers[0]),
        Double.toString(numbers.length > 2 ? numbers[2] : 0),
        Double.toString(numbers.length > 4 ? numbers[4] * METERS_A_SECOND_PER_KNOT : 0));
  }

  private static boolean isOn(String word) {
    if (!word.matches("on|off")) {
      throw new IllegalArgumentException(word);
    }
    return word.equals("on");
  }

  private String cmd(String... args) throws IOException, InterruptedException {
    return run(Stream.concat(Stream.of("cmd"), Stream.of(args)).toList());
  }

  private String run(List<String> words) throws IOException, InterruptedException {
    var said = new ByteArrayOutputStream();
    int code = shell.run(words, new Streams(InputStream.nullInputStream(), said, said));
    return code == 0 ? "OK" : "KO: " + said.toString(UTF_8).strip().replace('\n', ' ');
  }
}
