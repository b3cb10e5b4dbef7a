package dev.morula.runtime.doctor;

import java.util.List;

/**
 * One thing that an APK names and the device lacks.
 *
 * @param users the classes that name it, those that give it its rank first
 */
record Finding(Rank rank, String topic, String what, List<String> users) {
  /** How much it matters, most first. */
  enum Rank {
    FATAL("The app can reach these, and they throw"),
    HANDLED("The app can reach these, and is likely to do without them"),
    UNREACHED("No component of the manifest reaches these");

    final String heading;

    Rank(String heading) {
      this.heading = heading;
    }
  }
}
