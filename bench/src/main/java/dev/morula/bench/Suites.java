package dev.morula.bench;

import dev.morula.apkbuilder.ApkBuilder;
import dev.morula.device.Apk;
import dev.morula.image.fetch.ApiDemos;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Times what a developer waits for: the same tests here and under Robolectric, and first starts.
 */
public final class Suites {
  private static final int TURNS = 5;
  private static final int LONG_TURNS = 3;
  private static final int CHECK_SECONDS = 60;
  private static final Pattern DURATION = Pattern.compile("\\((\\d+) ms\\)");
  private static final Pattern CHECKED = Pattern.compile("on (\\d+) screens?\\. .* in (\\d+) s");

  private final Path built;
  private final Path work;

  private Suites(Path built, Path work) {
    this.built = built;
    this.work = work;
  }

  /** The arguments are the folder with our APKs, an empty one, and further APKs to start. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    var suites = new Suites(Path.of(arguments[0]).toAbsolutePath(), Path.of(arguments[1]));
    suites.tests("espresso");
    suites.tests("compose");
    suites.secondRun();
    firstStart(suites.built.resolve("compose.apk"));
    for (String apk : List.of(arguments).subList(2, arguments.length)) {
      firstStart(Path.of(apk));
    }
    suites.check();
  }

  private void tests(String kind) throws IOException, InterruptedException {
    Path apk = built.resolve(kind + ".apk");
    Robolectric peer = Robolectric.withApp(work, apk);
    String suite = "bench." + kind + ".FormTest";
    List<String> forty =
        IntStream.range(0, 10).mapToObj(n -> n == 0 ? suite : suite + "$Again" + n).toList();
    List<String> one = List.of(suite + "#greets");
    String oneName = "one " + kind + " test";
    String fortyName = "forty " + kind + " tests";
    String cold = "the same, with nothing translated";
    String theirs = ", Robolectric";
    Turns turns =
        Turns.take(
            LONG_TURNS,
            figures -> {
              figures.add(fortyName + theirs, peer.test(forty).millis());
              figures.add(fortyName, test(apk, forty));
              figures.add(oneName + theirs, peer.test(one).millis());
              figures.add(oneName, test(apk, one));
              ScratchDevice.forgetTranslations();
              figures.add(cold, test(apk, one));
            });
    turns.show(oneName + theirs);
    turns.compare(oneName, oneName + theirs, "that", 0.6);
    turns.compare(cold, oneName + theirs, "that");
    turns.show(fortyName + theirs);
    turns.compare(fortyName, fortyName + theirs, "that", 1);
  }

  private double test(Path apk, List<String> names) throws IOException {
    return Command.morula(
            "test", apk, "--out", work.resolve("results"), "--class", String.join(",", names))
        .millis();
  }

  /** Changes a line, builds, and runs the command as the Gradle plugin does. */
  private void secondRun() throws IOException, InterruptedException {
    var builder = new ApkBuilder(built.resolve("bench.p12"));
    Path sources = work.resolve("changing");
    Command.run(List.of("cp", "-r", "bench/src/espresso", sources.toString()));
    Path form = sources.resolve("java/bench/espresso/Form.java");
    String original = Files.readString(form);
    Path apk = work.resolve("changing.apk");
    Robolectric peer = Robolectric.withNoApp(work);
    String name = "a changed APK, to its first test";
    Turns turns =
        Turns.take(
            TURNS,
            figures -> {
              String line = "setTitle(\"" + UUID.randomUUID() + "\"); setContentView(";
              Files.writeString(form, original.replace("setContentView(", line));
              builder.build(sources, apk);
              figures.add("T", peer.start());
              figures.add(name, toFirstTest(apk));
            });
    turns.show("T");
    turns.compare(name, "T", "T", 0.25);
  }

  private double toFirstTest(Path apk) throws IOException {
    List<String> command = new ArrayList<>(List.of(JvmOptions.java().toString()));
    command.addAll(JvmOptions.QUICK_START);
    command.addAll(List.of("-jar", "cli/target/morula.jar", "test", apk.toString()));
    command.addAll(List.of("--out", work.resolve("results").toString()));
    Command.Line first = Command.run(command).linesWith("PASSED").getFirst();
    MatchResult duration = DURATION.matcher(first.text()).results().findFirst().orElseThrow();
    return first.millis() - Double.parseDouble(duration.group(1));
  }

  private static void firstStart(Path file) throws IOException, InterruptedException {
    Apk apk = Apk.read(file);
    String first = file.getFileName() + ", first start";
    String second = file.getFileName() + ", second start";
    try (var scratch = new ScratchDevice()) {
      scratch.start();
      var launches = new Launches(scratch);
      Turns turns =
          Turns.take(
              LONG_TURNS,
              figures -> {
                scratch.shell("pm uninstall " + apk.packageName());
                ScratchDevice.forgetTranslations();
                scratch.device.install(apk);
                for (String start : List.of(first, second)) {
                  figures.add(start, launches.cold(apk.packageName()));
                }
              });
      turns.show(second);
      turns.compare(first, second, "that", 1.5);
    }
  }

  private void check() throws IOException {
    // It exits with 1 for a finding, and ApiDemos has some.
    Command run =
        Command.run(
            List.of(
                "bash",
                "-c",
                "./morula check \"$0\" --seconds $1 --out \"$2\" || true",
                ApiDemos.apk().toString(),
                Integer.toString(CHECK_SECONDS),
                work.resolve("check").toString()));
    String summary = run.linesWith("It reached").getFirst().text();
    MatchResult counts = CHECKED.matcher(summary).results().findFirst().orElseThrow();
    double seconds = Double.parseDouble(counts.group(2)) / Integer.parseInt(counts.group(1));
    Table.row(
        "check, for each screen", counts.group(1) + " screens", Table.against(seconds, 3, "s"));
  }
}
