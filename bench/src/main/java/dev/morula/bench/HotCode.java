package dev.morula.bench;

import dev.morula.apkbuilder.ApkBuilder;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Sets an app's hot code beside the same class on this JDK with both compilers. */
record HotCode(ScratchDevice scratch, Path apk) {
  private static final int TURNS = 3;
  private static final int ROUNDS = 11;
  private static final String JDK = "hot code on the plain JDK";
  private static final String APP = "the same in an app";
  private static final String COMPILED = "the same after pm compile -m speed";

  /** The app must be installed. */
  void report() throws IOException, InterruptedException {
    Turns turns =
        Turns.take(
            TURNS,
            figures -> {
              figures.add(JDK, onTheJdk());
              figures.add(APP, inTheApp("verify"));
              figures.add(COMPILED, inTheApp("speed"));
            });
    turns.show(JDK);
    turns.compare(APP, JDK, "that", 1.2);
    turns.compare(COMPILED, JDK, "that", 1.2);
  }

  private double onTheJdk() throws IOException {
    String classes = ApkBuilder.classPathOf(apk).getFirst().toString();
    Command run =
        Command.run(
            List.of(
                JvmOptions.java().toString(),
                "-XX:+UseSerialGC",
                "-cp",
                classes,
                "bench.ping.Work"));
    return settled(run.linesWith("round").stream().map(Command.Line::text));
  }

  private double inTheApp(String filter) throws IOException, InterruptedException {
    scratch.shell(
        "logcat -c; pm compile -m " + filter + " bench.ping; am start -S -n bench.ping/.Hot");
    String log = scratch.shell("logcat -v raw -m " + ROUNDS + " -s Hot");
    scratch.shell("am force-stop bench.ping");
    scratch.awaitQuiet();
    return settled(log.lines().filter(line -> line.startsWith("round")));
  }

  /** The median of the later rounds. */
  private static double settled(Stream<String> rounds) {
    return Samples.from(
            rounds.skip(ROUNDS / 2).toList(), line -> Double.valueOf(line.split(" ", 3)[1]))
        .median();
  }
}
