package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.device.ShellResult;
import dev.morula.device.StartOptions;
import dev.morula.e2e.SystemFaults;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** One device for all tests that leave it usable, with the test apps installed. */
final class SharedDevice implements AutoCloseable {
  static final String PROBE = "test.probe";
  static final String PEER = "test.peer";
  static final String INTENTS = "test.intents";

  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Pattern ACTIVITY =
      Pattern.compile(
          "Hist +#\\d+: ActivityRecord\\{\\S+ u0 \\S+[.$](\\w+) t.*?state=(\\w+) finishing=\\w+ idle=(\\w+)",
          Pattern.DOTALL);

  /** Boots the device for the first test that asks, and stops it after the last. */
  static final class Resolver implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == SharedDevice.class;
    }

    @Override
    public SharedDevice resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .computeIfAbsent(SharedDevice.class, _ -> new SharedDevice(), SharedDevice.class);
    }
  }

  final Device device;

  private SharedDevice() {
    this(Path.of("target/shared-device"), StartOptions.DEFAULTS.withWipe());
  }

  /** A device with the same apps, for a test that cannot share one. */
  SharedDevice(Path home, StartOptions options) {
    device = Device.at(home);
    SystemFaults.watch(home);
    try {
      device.start(options.withAdbPort(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List.of("probe", "peer", "intents").forEach(this::install);
  }

  void install(String app) {
    try {
      device.install(Apk.read(Path.of("target/apks", app + ".apk")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes the device back to Home, with no test app running and an empty log. */
  void reset() {
    for (String app :
        List.of(PROBE, PEER, INTENTS, "dev.morula.resolver", "com.android.permissioncontroller")) {
      shell("am force-stop " + app);
    }
    awaitStacks("");
    shell("logcat -c");
  }

  /** The output of a command that must succeed. */
  String shell(String script) {
    ShellResult result = attempt(script);
    assertThat(result.exitCode()).as("%s: %s%s", script, result.out(), result.err()).isZero();
    return result.out().strip();
  }

  ShellResult attempt(String script) {
    try {
      return device.shell(script);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs tests of an app that instruments itself. There must be some, and all must pass. */
  void instrument(String app, String options) {
    String output =
        attempt(
                "am instrument -w "
                    + options
                    + " "
                    + app
                    + "/androidx.test.runner.AndroidJUnitRunner")
            .out();
    assertThat(output).containsPattern("OK \\([1-9]\\d* tests?\\)");
  }

  /** Has the probe app do something, and returns its answer. */
  String probe(String command) {
    return shell("am broadcast -n test.probe/.Commands -f 0x20 -a " + command)
        .replaceFirst("(?s).*data=\"(.*)\"", "$1");
  }

  /** Runs one of the probe app's checks, such as {@code Service.ask}, and returns its answer. */
  String check(String name, String argument) {
    return checkAs("0", name, argument);
  }

  String check(String name) {
    return check(name, "-");
  }

  String checkAs(String user, String name, String argument) {
    return shell(
            "content call --user "
                + user
                + " --uri content://test.probe.checks --method "
                + name
                + " --arg "
                + argument)
        .replaceFirst("(?s).*answer=(.*)}]", "$1");
  }

  /**
   * Asks a provider that extends {@code Answers}. The question is a method, and perhaps its
   * argument.
   */
  String ask(String authority, String question) {
    String[] words = (question + " -").split(" ", 3);
    return shell(
            "content call --uri content://"
                + authority
                + " --method "
                + words[0]
                + " --arg "
                + words[1])
        .replaceFirst("(?s).*answer=(.*)}]", "$1");
  }

  /** Starts the probe app with the intent that a launcher sends. */
  void openProbe() {
    shell(
        "am start -W -a android.intent.action.MAIN -c android.intent.category.LAUNCHER -f 0x10200000 -n 'test.probe/.Screen$Main'");
  }

  /** The pid, or nothing if the process is not running. */
  String pidOf(String process) {
    return attempt("pidof " + process).out().strip();
  }

  String log() {
    return shell("logcat -d");
  }

  void awaitLog(String... inOrder) {
    eventually(() -> assertThat(log()).containsSubsequence(inOrder));
  }

  /**
   * The tasks but Home in the notation of CTS's cases: front first, top first, and a state only if
   * it is not the usual one. While the resumed activity is busy, it is marked so.
   */
  String stacks() {
    List<String> tasks = new ArrayList<>();
    String[] dumps = shell("dumpsys activity activities").split("\n  \\* Task", -1);
    for (int i = 1; i < dumps.length; i++) {
      List<String> activities = new ArrayList<>();
      for (var found = ACTIVITY.matcher(dumps[i]); found.find(); ) {
        boolean onTop = i == 1 && activities.isEmpty();
        String state = onTop && found.group(3).equals("false") ? "BUSY" : found.group(2);
        activities.add(
            found.group(1) + (state.equals(onTop ? "RESUMED" : "STOPPED") ? "" : ":" + state));
      }
      if (!activities.equals(List.of("Launcher"))) {
        tasks.add(String.join(" ", activities));
      }
    }
    return String.join(" / ", tasks);
  }

  void awaitStacks(String expected) {
    eventually(() -> assertThat(stacks()).isEqualTo(expected));
  }

  void awaitPixel(int x, int y, int argb) {
    eventually(
        () ->
            assertThat(ImageIO.read(new ByteArrayInputStream(device.screenshot())).getRGB(x, y))
                .inHexadecimal()
                .isEqualTo(argb));
  }

  /** Waits until no activity is between states. */
  void settle() {
    eventually(() -> assertThat(stacks().replace(":INITIALIZING", "")).doesNotContain(":"));
  }

  static void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(20))
        .atMost(PATIENCE)
        .untilAsserted(assertion);
  }

  @Override
  public void close() throws IOException {
    device.stop();
  }
}
