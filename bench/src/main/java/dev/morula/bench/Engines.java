package dev.morula.bench;

import static dev.morula.bench.Table.against;
import static dev.morula.bench.Table.row;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.device.Apk;
import dev.morula.image.Progress;
import dev.morula.image.fetch.MavenArtifacts;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.host.Chromium;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Sets an app's native SQLite, WebView and OpenGL beside the same engines with no device. */
public final class Engines {
  private static final int TURNS = 7;

  /** One that fills a screen, and one of sixty screens. */
  private static final List<String> PAGES = List.of("short", "long");

  private static final Path SOURCES = Path.of("bench/src/engines").toAbsolutePath();
  private static final Map<String, String> DESKTOP =
      Map.of(
          "androidx.sqlite:sqlite-bundled-jvm:2.5.2",
              "518d032204065c45f20e2e0e55f8de9fcf9fccf6d6439df8f0f97b63463b9e5a",
          "androidx.sqlite:sqlite-jvm:2.5.2",
              "bfc28821f72a832c47a756c7d09149bdb01171dcb0d5b703e785a1d0722efe2b",
          "org.jetbrains.kotlin:kotlin-stdlib:2.1.20",
              "1bcc74e8ce84e2c25eaafde10f1248349cce3062b6e36978cbeec610db1e930a");

  private final ScratchDevice scratch;
  private final Turns figures = new Turns();

  private Engines(ScratchDevice scratch) {
    this.scratch = scratch;
  }

  /** The argument is the APK that does the work. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path work = Files.createTempDirectory("morula-bench");
    try (var scratch = new ScratchDevice(work.resolve("device"))) {
      scratch.start();
      scratch.device.install(Apk.read(Path.of(arguments[0])));
      var engines = new Engines(scratch);
      for (int turn = 0; turn < TURNS; turn++) {
        engines.turn(work);
      }
      engines.report();
    } finally {
      FileTrees.delete(work);
    }
  }

  private void turn(Path work) throws IOException, InterruptedException {
    scratch.awaitQuiet();
    figures.add("desktop", onDesktop(work));
    onDevice("Database", "queries");
    for (String page : PAGES) {
      BareChromium.Times bare =
          BareChromium.time(SOURCES.resolve("assets/" + page + ".html"), work.resolve("profile"));
      figures.add(page + "Bare", bare.first());
      figures.add(page + "BareFurther", bare.further());
      onDevice("Web -a " + page, page.equals("long") ? "Scrolling" : "Further");
    }
    figures.add("driver", onDriver(work));
    onDevice("Scene", "scene");
  }

  private void onDevice(String activity, String last) throws IOException, InterruptedException {
    scratch.shell("logcat -c; am start -W -n bench.engines/." + activity);
    scratch.shell("logcat -m 1 -e " + last + " -s Engines");
    scratch
        .shell("logcat -d -v raw -s Engines")
        .lines()
        .filter(line -> line.matches("\\w+ \\d+"))
        .map(line -> line.split(" ", 2))
        .forEach(words -> figures.add(words[0], Double.parseDouble(words[1])));
    scratch.shell("am force-stop bench.engines");
    scratch.awaitQuiet();
  }

  /** With the collector and the compiler that apps have. */
  private static double onDesktop(Path work) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Map.Entry<String, String> jar : DESKTOP.entrySet()) {
      jars.add(MavenArtifacts.resolve(jar.getKey(), jar.getValue(), Progress.NONE));
    }
    return figureOf(
        new ProcessBuilder(
            JvmOptions.java().toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:CompileThresholdScaling=5",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            JvmOptions.classPath(jars),
            SOURCES.resolve("java/bench/engines/Queries.java").toString(),
            work.toString()));
  }

  private static double onDriver(Path work) throws IOException, InterruptedException {
    String program = work.resolve("scene").toString();
    new ProcessBuilder("gcc", "-std=gnu11", "-O2", "-o", program, "bench/src/bare/scene.c")
        .inheritIO()
        .start()
        .waitFor();
    var scene =
        new ProcessBuilder(
            program,
            Files.readString(SOURCES.resolve("assets/scene.vert")),
            Files.readString(SOURCES.resolve("assets/scene.frag")));
    scene
        .environment()
        .putAll(Map.of("LIBGL_ALWAYS_SOFTWARE", "true", "MESA_SHADER_CACHE_DISABLE", "true"));
    return figureOf(scene);
  }

  private static double figureOf(ProcessBuilder program) throws IOException {
    try (InputStream out =
        program.redirectError(ProcessBuilder.Redirect.INHERIT).start().getInputStream()) {
      return Double.parseDouble(new String(out.readAllBytes(), UTF_8));
    }
  }

  private void report() {
    row("SQLite's desktop build", figures.of("desktop").describe("ms"), "");
    compare("its Android build, in an app", "queries", "desktop", 1.2, "times that");
    row("WebView's engine", Chromium.find().orElseThrow().getFileName().toString(), "");
    for (String page : PAGES) {
      row(
          "bare Chromium's first frame, " + page + " page",
          figures.of(page + "Bare").describe("ms"),
          "");
      compare("the first WebView's", page + "First", page + "Bare", 1.5, "times that");
      compare("a further one's", page + "Further", page + "First", 0.25, "of the first's");
      Samples floor = figures.of(page + "BareFurther");
      row(
          "bare Chromium's, in a ready tab",
          floor.describe("ms"),
          Table.ratio(floor, figures.of(page + "First"), "the first WebView's"));
    }
    row("scrolling", figures.of("longScrolling").describe("frames a second"), "at least 30");
    row("a GL scene on the bare driver", figures.of("driver").describe("frames a minute"), "");
    row(
        "the same in an app",
        figures.of("scene").describe("frames a minute"),
        "%.2f of that, at least 0.7"
            .formatted(figures.of("scene").median() / figures.of("driver").median()));
  }

  private void compare(String what, String name, String peer, double limit, String unit) {
    row(
        what,
        figures.of(name).describe("ms"),
        against(figures.of(name).median() / figures.of(peer).median(), limit, unit));
  }
}
