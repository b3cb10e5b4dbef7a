package dev.morula.bench;

import dev.morula.device.Apk;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Installs and writes settings, and remembers what the device has said it has stored. */
final class Ledger {
  private static final int SETTINGS = 20;

  private final ScratchDevice scratch;
  private final List<Apk> apps;

  /** What each query may answer: one thing after an acknowledgement, else the old or the new. */
  private final Map<String, Set<String>> allowed = new HashMap<>();

  private int serial;
  private int acknowledged;

  Ledger(ScratchDevice scratch, List<Apk> apps) {
    this.scratch = scratch;
    this.apps = apps;
  }

  void work(Random random) {
    Apk app = apps.get(random.nextInt(apps.size()));
    String name = app.packageName();
    String setting = "global soak" + random.nextInt(SETTINGS);
    String value = Integer.toString(++serial);
    switch (random.nextInt(6)) {
      case 0 ->
          change(
              "pm list packages " + name, "", "package:" + name, () -> scratch.device.install(app));
      case 1 -> change("pm list packages " + name, "", "", () -> require("pm uninstall " + name));
      case 2, 3 ->
          change(
              "settings get " + setting,
              "null",
              value,
              () -> require("settings put " + setting + " " + value));
      default ->
          attempt(() -> require("am start -S -W -n " + name + "/.Main; input keyevent HOME"));
    }
  }

  private void change(String query, String initial, String answer, ScratchDevice.Step step) {
    Set<String> answers = allowed.computeIfAbsent(query, _ -> new HashSet<>(Set.of(initial)));
    if (attempt(step)) {
      answers.clear();
      acknowledged++;
    }
    answers.add(answer);
  }

  private void require(String script) throws IOException {
    if (scratch.device.shell(script).exitCode() != 0) {
      throw new IOException(script + " has failed");
    }
  }

  private static boolean attempt(ScratchDevice.Step step) {
    try {
      step.run();
      return true;
    } catch (IOException refusedOrKilled) {
      return false;
    }
  }

  /** Throws if the device has lost anything. */
  void verify() {
    allowed.forEach(
        (query, answers) -> {
          String answer = scratch.shell(query).strip();
          if (!answers.contains(answer)) {
            throw new IllegalStateException(
                query + " gives '" + answer + "', not one of " + answers);
          }
        });
  }

  int acknowledged() {
    return acknowledged;
  }
}
