package dev.morula.runtime.app;

import android.provider.Settings;
import android.util.ArrayMap;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which settings an app may read. Android finds that out from the annotations of a thousand fields,
 * which takes a tenth of a second, so the image holds the answer.
 */
public final class SettingsKeys {
  private static final String HIDDEN = "hidden";
  private static final String READABLE = "readable";

  private SettingsKeys() {}

  static void read(
      Class<?> table,
      Set<String> all,
      Set<String> readable,
      ArrayMap<String, Integer> maxTargetSdks)
      throws IOException {
    Path file = fileOf(table);
    if (!Files.exists(file)) {
      survey(table, all, readable, maxTargetSdks);
      return;
    }
    for (String line : Files.readAllLines(file)) {
      String[] accessAndName = line.split(" ", 2);
      all.add(accessAndName[1]);
      if (!accessAndName[0].equals(HIDDEN)) {
        readable.add(accessAndName[1]);
        if (!accessAndName[0].equals(READABLE)) {
          maxTargetSdks.put(accessAndName[1], Integer.valueOf(accessAndName[0]));
        }
      }
    }
  }

  /** Writes the image's answers. */
  public static void precompute() throws IOException {
    Files.createDirectories(ThisProcess.image().settingsKeys());
    for (Class<?> table :
        List.of(Settings.Global.class, Settings.Secure.class, Settings.System.class)) {
      Set<String> all = new TreeSet<>();
      Set<String> readable = new TreeSet<>();
      var maxTargetSdks = new ArrayMap<String, Integer>();
      survey(table, all, readable, maxTargetSdks);
      List<String> lines = new ArrayList<>();
      for (String name : all) {
        String access =
            readable.contains(name) ? Objects.toString(maxTargetSdks.get(name), READABLE) : HIDDEN;
        lines.add(access + " " + name);
      }
      Files.write(fileOf(table), lines);
    }
  }

  private static Path fileOf(Class<?> table) {
    return ThisProcess.image().settingsKeys().resolve(table.getName());
  }

  @Hidden(value = Settings.class, member = "getPublicSettingsForClass")
  private static native void survey(
      Class<?> table,
      Set<String> all,
      Set<String> readable,
      ArrayMap<String, Integer> maxTargetSdks);
}
