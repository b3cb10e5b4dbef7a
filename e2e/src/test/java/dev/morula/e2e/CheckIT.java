package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.Apk;
import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.StartOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

class CheckIT {
  private static final String APP = "target/apks/faults.apk";
  private static final String HURDLES = "target/apks/hurdles.apk";
  private static final String COMPOSED = "target/kotlin-apks/composed.apk";

  /** A run ends by itself when it has tried all, long before this. */
  private static final String AMPLE = "1500";

  private static final List<String> PLANTED =
      List.of(
          "Counter",
          "Note",
          "Consent",
          "Question",
          "Greeting",
          "Landscape",
          "Night",
          "Header",
          "Place",
          "Cart");

  private static final String BUTTON =
      "{action: TAP, type: android.widget.Button, id: '', label: %s, nth: 0, input: ''}";

  /** Each finding's line begins with its activity and its heading. */
  private static final Pattern FINDING =
      Pattern.compile("(?m)^(\\S+) \"(.*?)\".*?, (after|with) (.*?): ");

  @TempDir Path folder;

  @Test
  @Tag("slow")
  @Timeout(value = 30, unit = TimeUnit.MINUTES)
  void findsEveryPlantedFaultAndNoTwin() throws IOException {
    Cli.Outcome check = explore(APP);
    assertThat(check.code()).as(check::toString).isEqualTo(1);
    assertThat(
            FINDING
                .matcher(check.out())
                .results()
                .map(found -> found.group(1).replace("Pairs$", "")))
        .as(check::toString)
        .containsExactlyInAnyOrderElementsOf(PLANTED);
    assertThat(report("report.html"))
        .contains("&lt;b&gt;all", "ArithmeticException")
        .doesNotContain("<b>");
    assertThat(report("junit.xml"))
        .contains("failures=\"10\"")
        .containsPattern("classname=\"Restless[^>]*name=\"rotation\"[^>]*></testcase>")
        .containsPattern("classname=\"Echo[^>]*name=\"rotation\"[^>]*></testcase>")
        .containsPattern("classname=\"Focus[^>]*name=\"rotation\"[^>]*></testcase>");
    assertThat(check(APP, "--replay", folder.resolve("out/finding-1.json").toString()).code())
        .isEqualTo(1);
  }

  @Test
  @EnabledIf("composeIsBuilt")
  @Timeout(value = 30, unit = TimeUnit.MINUTES)
  void findsEveryFaultPlantedInComposeAndNoTwin() throws IOException {
    Cli.Outcome check = explore(COMPOSED);
    assertThat(FINDING.matcher(check.out()).results().map(found -> found.group(2)))
        .as(check::toString)
        .containsExactlyInAnyOrderElementsOf(PLANTED);
    assertThat(report("junit.xml")).contains(PLANTED.stream().map(name -> name + "Twin").toList());
  }

  static boolean composeIsBuilt() {
    return Files.exists(Path.of(COMPOSED));
  }

  @Test
  @Tag("slow")
  @Timeout(value = 60, unit = TimeUnit.MINUTES)
  void behindALoginItReportsEachCauseOnceAndThenOnlyWhatIsNew() throws IOException {
    String login = login("open sesame");
    Cli.Outcome check = explore(HURDLES, "--login", login);
    assertThat(
            FINDING
                .matcher(check.out())
                .results()
                .map(found -> found.group(2).replace("Too", "") + ": " + found.group(4)))
        .as(check::toString)
        .containsExactlyInAnyOrder(
            "Mirror: another language",
            "Wide: a tablet's size",
            "Half: a split screen",
            "Offline: no network",
            "Footer: no disturbance",
            "Form: the keyboard",
            "Broken: no disturbance");
    assertThat(report("report.html"))
        .contains(
            "\"Ordered\"",
            "\"Attached\"",
            "Crashes with no disturbance",
            "Covered controls",
            "The same has shown on")
        .doesNotContain("sesame");
    assertThat(report("junit.xml"))
        .contains("<skipped message=\"A foreground service keeps")
        .containsPattern("classname=\"Gates.Question[^>]*name=\"process death\"[^>]*></testcase>");

    Path baseline =
        Files.write(
            folder.resolve("known.txt"),
            report("baseline.txt").lines().filter(line -> !line.contains("Wide")).toList());
    Cli.Outcome again =
        explore(HURDLES, "--login", login, "--baseline", baseline.toString(), "--seed", "2");
    assertThat(FINDING.matcher(again.out()).results().map(found -> found.group(2)))
        .as(again::toString)
        .containsExactly("Wide");
    assertThat(again.out()).contains("1 new finding", "6 in the baseline");
    assertThat(report("junit.xml"))
        .contains("failures=\"1\"", "<skipped message=\"In the baseline");
  }

  @Test
  void whatTheTimeLeavesOutIsSaidAndSkipped() throws IOException {
    Cli.Outcome check = check(APP, "--seconds", "1", "--out", folder.resolve("out").toString());
    assertThat(check.out())
        .as(check::toString)
        .containsPattern("Not checked: .* The time ran out")
        .contains(" controls");
    assertThat(report("junit.xml")).contains("<skipped message=\"The time ran out");
    assertThat(check.code() == 0)
        .as(check::toString)
        .isEqualTo(!check.out().contains(" on 0 screens. It reached"));
  }

  /** The file is as release 0.1.0 wrote it. */
  @Test
  void aReplayShowsTheValueThatWasLost() throws IOException {
    Path recipe =
        Files.writeString(
            folder.resolve("finding.json"),
            "{steps: [%s, %s], disturbance: PROCESS_DEATH, afterwards: [], fault: 'android.widget.TextView  1'}"
                .formatted(BUTTON.formatted("COUNTER"), BUTTON.formatted("MORE")));
    Cli.Outcome replay = check(APP, "--replay", recipe.toString());
    assertThat(replay.out()).contains("showed \"Count 1\" and now shows \"Count 0\"");
    assertThat(replay.code()).isEqualTo(1);
  }

  @Test
  void aLoginFlowLeadsToWhatIsBehindIt() throws IOException {
    Cli.Outcome replay =
        check(HURDLES, "--login", login("open sesame"), "--replay", coveredFooter());
    assertThat(replay.out())
        .as(replay::toString)
        .contains("The navigation bar covers the Button \"PAY\"");
  }

  @Test
  @Tag("slow")
  void aLoginThatFailsEndsTheCheck() throws IOException {
    check(HURDLES, "--login", login("guess"))
        .assertRefusedFor("line 7: no view fits \"Footer\". The screen shows [\"Login\"");
  }

  @Test
  @Tag("slow")
  @Timeout(value = 30, unit = TimeUnit.MINUTES)
  void aSnapshotLeadsToWhatIsBehindTheLogin() throws IOException {
    Device device = Device.at(folder.resolve("device"));
    device.start(StartOptions.DEFAULTS.withAdbPort(0));
    try {
      device.install(Apk.read(Path.of(HURDLES)));
      device.launch("test.hurdles");
      device.ui().type(By.text("Password"), "open sesame");
      device.ui().tap(By.text("SIGN IN"));
      device.ui().find(By.text("FOOTER"));
    } finally {
      device.stop();
    }
    device.snapshots().save("signed in");
    Cli.Outcome check = explore(HURDLES, "--snapshot", "signed in");
    assertThat(check.out()).as(check::toString).contains("7 findings");
    assertThat(report("report.html"))
        .contains("--snapshot 'signed in'")
        .doesNotContain("\"Login\"");
  }

  @Test
  void badInputIsRefusedBeforeADeviceBoots() throws IOException {
    String other = Files.writeString(folder.resolve("other.json"), "{}").toString();
    check(APP, "--replay", other).assertRefusedFor("is not a finding");
    check(APP, "--baseline", other).assertRefusedFor("line 1 does not begin with a finding's id");
    check(APP, "--login", other).assertRefusedFor("has no commands");
    check(APP, "--snapshot", "none").assertRefusedFor("There is no snapshot 'none'");
  }

  private String login(String password) throws IOException {
    String flow =
        """
        appId: test.hurdles
        ---
        - launchApp
        - tapOn: Password
        - inputText: %s
        - tapOn: Sign in
        - assertVisible: Footer
        """
            .formatted(password);
    return Files.writeString(folder.resolve("login.yaml"), flow).toString();
  }

  private String coveredFooter() throws IOException {
    return Files.writeString(
            folder.resolve("finding.json"),
            "{steps: [%s], disturbance: NONE, afterwards: [], fault: 'navigation bar over android.widget.Button  0'}"
                .formatted(BUTTON.formatted("FOOTER")))
        .toString();
  }

  private Cli.Outcome explore(String app, String... options) throws IOException {
    return check(
        Stream.concat(
                Stream.of(app, "--seconds", AMPLE, "--out", folder.resolve("out").toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private Cli.Outcome check(String... arguments) throws IOException {
    return new Cli(folder.resolve("device"), folder)
        .run(Stream.concat(Stream.of("check"), Stream.of(arguments)).toArray(String[]::new));
  }

  private String report(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }
}
