package dev.morula.clock;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * An alarm or a timer.
 *
 * @param minuteOfDay when an alarm rings, or {@link #TIMER}
 * @param days a bit for each {@code Calendar.DAY_OF_WEEK} on which it repeats
 * @param due when it rings next, in milliseconds of the wall clock
 */
record Alarm(int id, int minuteOfDay, int days, long due, String label) {
  static final int TIMER = -1;

  boolean isTimer() {
    return minuteOfDay == TIMER;
  }

  Alarm dueAt(long time) {
    return new Alarm(id, minuteOfDay, days, time, label);
  }

  /** The same alarm, due at the next time from now that it names. */
  Alarm next() {
    ZonedDateTime now = ZonedDateTime.now(ZoneId.systemDefault());
    for (LocalDate day = now.toLocalDate(); ; day = day.plusDays(1)) {
      ZonedDateTime time = day.atStartOfDay().plusMinutes(minuteOfDay).atZone(now.getZone());
      int dayOfWeek = day.getDayOfWeek().getValue() % 7 + 1;
      if (time.isAfter(now) && (days == 0 || (days & (1 << dayOfWeek)) != 0)) {
        return dueAt(time.toInstant().toEpochMilli());
      }
    }
  }

  String encode() {
    return minuteOfDay + " " + days + " " + due + " " + label;
  }

  static Alarm decode(String id, String text) {
    String[] parts = text.split(" ", 4);
    return new Alarm(
        Integer.parseInt(id),
        Integer.parseInt(parts[0]),
        Integer.parseInt(parts[1]),
        Long.parseLong(parts[2]),
        parts[3]);
  }
}
