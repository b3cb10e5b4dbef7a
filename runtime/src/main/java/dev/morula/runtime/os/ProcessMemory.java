package dev.morula.runtime.os;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A process's memory as the kernel accounts for it, in kB. */
record ProcessMemory(Map<String, Long> fields) {
  /** A process that is gone has none. */
  static ProcessMemory of(int pid) {
    Map<String, Long> fields = new HashMap<>();
    try {
      for (String line : Files.readAllLines(Path.of("/proc/" + pid + "/smaps_rollup"))) {
        String[] words = line.split(":? +", -1);
        if (line.endsWith(" kB")) {
          fields.put(words[0], Long.parseLong(words[1]));
        }
      }
    } catch (IOException gone) {
      fields.clear();
    }
    return new ProcessMemory(fields);
  }

  int get(String field) {
    return fields.getOrDefault(field, 0L).intValue();
  }
}
