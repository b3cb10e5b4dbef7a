package dev.morula.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.apkbuilder.ApkBuilder;
import dev.morula.device.Apk;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One app's way through what a new user does: install, start, and the monkey with three seeds. */
final class AppTrial {
  private static final int SEEDS = 3;
  private static final int EVENTS = 300;
  private static final Pattern CAUSE =
      Pattern.compile("(?m)^(?:// (?:Long Msg|Reason): |\\*\\* (?=No )|Failure )(.*)");

  /** One step, and why it failed; the cause is empty if it did not. */
  record Step(String name, String cause, BufferedImage picture) {
    boolean failed() {
      return !cause.isEmpty();
    }
  }

  private final ScratchDevice scratch;
  private final Apk apk;
  private final List<Step> steps = new ArrayList<>();

  /** All that the steps printed, and the device's log. */
  final StringBuilder log = new StringBuilder();

  AppTrial(ScratchDevice scratch, Apk apk) {
    this.scratch = scratch;
    this.apk = apk;
  }

  /**
   * Takes the steps, with all runtime permissions or none, and leaves the device without the app.
   */
  List<Step> run(boolean grant, ApkBuilder signer) throws IOException {
    String name = apk.packageName();
    scratch.shell("logcat -c; dumpsys unsupported --reset");
    String installed = install(apk.file(), grant);
    if (installed.contains("INSTALL_PARSE_FAILED_NO_CERTIFICATES")) {
      Path signed = scratch.device.home().resolve("data/local/tmp/signed.apk");
      signer.sign(apk.file(), signed);
      installed = install(signed, grant);
    }
    if (!installed.contains("Success")) {
      note("install", installed);
      return steps;
    }
    try {
      // One event is the start alone, which the monkey watches as it does the others.
      String ended = "pidof " + name + " >/dev/null || echo '** No process of the app is left.'";
      note("start", scratch.shell("monkey -p " + name + " 1 && { " + ended + "; }"));
      for (int seed = 1; seed <= SEEDS; seed++) {
        scratch.shell("am force-stop " + name);
        note("seed " + seed, scratch.shell("monkey -s %d -p %s %d".formatted(seed, name, EVENTS)));
      }
    } finally {
      log.append(scratch.shell("logcat -d; pm uninstall " + name + "; input keyevent HOME"));
    }
    return steps;
  }

  private String install(Path file, boolean grant) throws IOException {
    var out = new ByteArrayOutputStream();
    try (InputStream in = Files.newInputStream(file)) {
      String options = "-r -t --bypass-low-target-sdk-block" + (grant ? " -g" : "");
      scratch.device.shell("pm install " + options + " -S " + Files.size(file), in, out, out);
    }
    return out.toString(UTF_8);
  }

  private void note(String step, String output) throws IOException {
    log.append("== ").append(step).append('\n').append(output);
    Matcher found = CAUSE.matcher(output);
    boolean passed = output.matches("Events injected: \\d+\n");
    String cause =
        passed
            ? ""
            : found.find() ? found.group(1) : output.lines().findFirst().orElse("no output");
    steps.add(new Step(step, cause, ContactSheet.thumbnail(scratch.device)));
  }
}
