package dev.morula.calendar;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentValues;
import android.provider.CalendarContract.Events;
import android.util.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dmfs.rfc5545.DateTime;
import org.dmfs.rfc5545.recur.InvalidRecurrenceRuleException;
import org.dmfs.rfc5545.recur.RecurrenceRule;
import org.dmfs.rfc5545.recur.RecurrenceRuleIterator;
import org.jspecify.annotations.Nullable;

/** An event's row, and the times at which it takes place. All are milliseconds since the epoch. */
record Event(ContentValues row) {
  /** Android too gives up on a rule after about this many instances. */
  private static final int MAX_INSTANCES = 2000;

  private static final Pattern DURATION = Pattern.compile("[+-]?PT?(\\d+[WDHMS]T?)*");
  private static final Pattern PART = Pattern.compile("(\\d+)([WDHMS])");

  long id() {
    return number(Events._ID);
  }

  long number(String column) {
    return requireNonNullElse(row.getAsLong(column), 0L);
  }

  String text(String column) {
    return requireNonNullElse(row.getAsString(column), "");
  }

  boolean has(String column) {
    return !text(column).isEmpty();
  }

  boolean isAllDay() {
    return Boolean.TRUE.equals(row.getAsBoolean(Events.ALL_DAY));
  }

  boolean recurs() {
    return has(Events.RRULE) || has(Events.RDATE);
  }

  long start() {
    return number(Events.DTSTART);
  }

  long length() {
    String duration = text(Events.DURATION);
    if (duration.isEmpty()) {
      return has(Events.DTEND) ? number(Events.DTEND) - start() : 0;
    } else if (!DURATION.matcher(duration).matches()) {
      throw new IllegalArgumentException("Invalid duration: " + duration);
    }
    long seconds = 0;
    for (Matcher part = PART.matcher(duration); part.find(); ) {
      seconds +=
          Long.parseLong(part.group(1))
              * List.of(604_800, 86_400, 3600, 60, 1).get("WDHMS".indexOf(part.group(2)));
    }
    return (duration.startsWith("-") ? -1000 : 1000) * seconds;
  }

  /** The end of the last instance, or null if there is no last. */
  @Nullable Long lastDate() {
    long last = dates(Events.RDATE).reduce(start(), Math::max);
    for (RecurrenceRule rule : rules(Events.RRULE)) {
      if (rule.isInfinite()) {
        return null;
      }
      last =
          Math.max(
              last,
              rule.getUntil() != null
                  ? untilOf(rule)
                  : startsOf(rule, start(), Long.MAX_VALUE).last());
    }
    return last + length();
  }

  /** The starts of the instances that touch a range. */
  SortedSet<Long> startsWithin(long from, long to) {
    long earliest = Math.max(from, start()) - Math.max(0, length());
    var starts = new TreeSet<Long>(List.of(start()));
    rules(Events.RRULE).forEach(rule -> starts.addAll(startsOf(rule, earliest, to)));
    dates(Events.RDATE).forEach(starts::add);
    rules(Events.EXRULE)
        .forEach(rule -> starts.removeAll(startsOf(rule, earliest, to).tailSet(start(), false)));
    dates(Events.EXDATE).forEach(starts::remove);
    starts.removeIf(it -> it > to || it + length() < from);
    return starts;
  }

  /** The rules, so changed that the series ends before {@code time}. */
  String rulesEndingBefore(long time) {
    var last = new DateTime(time - 1000);
    return rules(Events.RRULE).stream()
        .map(
            rule -> {
              rule.setUntil(isAllDay() ? last.toAllDay() : last);
              return rule.toString();
            })
        .collect(Collectors.joining("\n"));
  }

  /** The event's own start is the first instance and counts, whether or not the rule yields it. */
  private NavigableSet<Long> startsOf(RecurrenceRule rule, long from, long to) {
    long until = rule.getUntil() == null ? to : Math.min(to, untilOf(rule));
    Integer count = rule.getCount();
    rule.setUntil(null);
    var starts = new TreeSet<Long>(List.of(start()));
    try {
      RecurrenceRuleIterator times = rule.iterator(start(), zone());
      if (count == null && from > start()) {
        times.fastForward(from);
      }
      while (starts.size() < (count == null ? MAX_INSTANCES : Math.min(count, 50 * MAX_INSTANCES))
          && times.hasNext()
          && times.peekMillis() <= until) {
        starts.add(times.nextMillis());
      }
    } catch (IllegalArgumentException | IllegalStateException e) {
      Log.w("CalendarProvider", "The rule " + rule + " yields no more instances: " + e);
    }
    return starts;
  }

  /** A bare date includes all of that day. */
  private long untilOf(RecurrenceRule rule) {
    String until = rule.getUntil().toString();
    return timeOf(until.contains("T") ? until : until + "T235959", zone());
  }

  private TimeZone zone() {
    return TimeZone.getTimeZone(
        isAllDay() || !has(Events.EVENT_TIMEZONE) ? "UTC" : text(Events.EVENT_TIMEZONE));
  }

  private List<RecurrenceRule> rules(String column) {
    List<RecurrenceRule> rules = new ArrayList<>();
    for (String line : lines(column)) {
      try {
        rules.add(new RecurrenceRule(line, RecurrenceRule.RfcMode.RFC2445_LAX));
      } catch (InvalidRecurrenceRuleException e) {
        throw new IllegalArgumentException("Invalid recurrence rule: " + line, e);
      }
    }
    return rules;
  }

  /** Each line is a list of dates, after a time zone and a semicolon if they have one. */
  private LongStream dates(String column) {
    return lines(column).stream()
        .flatMapToLong(
            line -> {
              int end = line.indexOf(';');
              TimeZone zone = TimeZone.getTimeZone(end < 0 ? "UTC" : line.substring(0, end));
              return Stream.of(line.substring(end + 1).split(",", 0))
                  .mapToLong(date -> timeOf(date, zone));
            });
  }

  private List<String> lines(String column) {
    return has(column) ? List.of(text(column).split("\n", 0)) : List.of();
  }

  private static long timeOf(String date, TimeZone zone) {
    return (date.contains("T") && !date.endsWith("Z")
            ? DateTime.parse(zone, date)
            : DateTime.parse(date))
        .getTimestamp();
  }
}
