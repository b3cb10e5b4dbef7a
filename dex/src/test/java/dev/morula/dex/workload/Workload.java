package dev.morula.dex.workload;

import java.util.ArrayList;
import java.util.List;

/** A program whose transcript must be the same on the JVM as after a trip through dex. */
public final class Workload {
  private Workload() {}

  public static List<String> run() throws Exception {
    List<String> transcript = new ArrayList<>();
    Language.run(transcript);
    Libraries.run(transcript);
    return transcript;
  }
}
