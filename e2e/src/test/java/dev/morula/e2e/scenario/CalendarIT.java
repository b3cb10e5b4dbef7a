package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The calendar provider, and the accounts and syncs behind a calendar. */
class CalendarIT extends StorageTest {
  private static final String LOCAL =
      "?caller_is_syncadapter=true&account_name=me&account_type=LOCAL";
  private static final String CLOUD =
      "?caller_is_syncadapter=true&account_name=ada&account_type=test.cloud";

  private String calendar;

  @BeforeEach
  void addCalendar() {
    device.shell(
        "pm grant "
            + APP
            + " android.permission.READ_CALENDAR; pm grant "
            + APP
            + " android.permission.WRITE_CALENDAR");
    check("Calendar.delete", "calendars" + LOCAL);
    calendar =
        insert("calendars" + LOCAL + " name=Home&sync_events=1&ownerAccount=me&calendar_color=7");
  }

  private String insert(String row) {
    return check("Calendar.insert", row);
  }

  private String event(String values) {
    return insert("events calendar_id=" + calendar + "&eventTimezone=America/New_York&" + values);
  }

  private static long march(String dayAndTime) {
    return Instant.parse("2030-03-" + dayAndTime + ":00Z").toEpochMilli();
  }

  @Test
  void aSeriesKeepsItsLocalTimeAndHasExceptions() {
    String id =
        event(
            "title=Run&duration=P3600S&rrule=FREQ=WEEKLY;BYDAY=MO&exdate=20300325T130000Z&dtstart="
                + Instant.parse("2029-01-01T14:00:00Z").toEpochMilli());
    assertThat(check("Calendar.march", "-"))
        .isEqualTo("[Run,04 14:00, Run,11 13:00, Run,18 13:00]");
    insert(
        "exception/"
            + id
            + " title=Swim&originalInstanceTime="
            + march("11T13:00")
            + "&dtstart="
            + march("12T08:00"));
    insert("exception/" + id + " eventStatus=2&originalInstanceTime=" + march("04T14:00"));
    assertThat(check("Calendar.march", "-")).isEqualTo("[Swim,12 08:00, Run,18 13:00]");
    insert(
        "exception/"
            + id
            + " title=Walk&rrule=FREQ=DAILY;COUNT=2&originalInstanceTime="
            + march("18T13:00"));
    assertThat(check("Calendar.march", "-"))
        .isEqualTo("[Swim,12 08:00, Walk,18 13:00, Walk,19 13:00]");
    check("Calendar.delete", "events/" + id);
    assertThat(check("Calendar.query", "events title,lastDate"))
        .isEqualTo("[Walk," + march("19T14:00") + "]");
  }

  @Test
  void anAllDayEventHasItsDaysAndItsAttendees() {
    String id =
        event("title=Fair&allDay=1&dtstart=" + march("05T09:00") + "&dtend=" + march("07T00:00"));
    insert("attendees event_id=" + id + "&attendeeEmail=me&attendeeName=Grace&attendeeStatus=2");
    assertThat(
            check(
                "Calendar.query",
                "instances/whenbyday/2462567/2462567 startDay,endDay,endMinute,displayColor,selfAttendeeStatus"))
        .isEqualTo("[2462566,2462567,1440,7,2]");
    assertThat(check("Calendar.query", "instances/groupbyday/2462568/2462570 startDay"))
        .isEqualTo("[]");
    assertThat(check("Calendar.march", "grace fair")).isEqualTo("[Fair,05 00:00]");
    assertThat(check("Calendar.march", "ada")).isEqualTo("[]");
  }

  @Test
  void whatAndroidRefusesIsRefused() {
    assertThat(event("dtstart=0")).contains("DTEND and DURATION cannot both be null");
    assertThat(event("dtstart=0&duration=P1D&rrule=SOMETIMES")).contains("Invalid recurrence rule");
    assertThat(event("dtstart=0&dtend=1&_sync_id=1"))
        .contains("Only sync adapters may write to _sync_id");
    assertThat(insert("calendars?caller_is_syncadapter=true name=x"))
        .contains("must specify an account");
  }

  @Test
  void aReminderIsBroadcastWhenItIsDue() {
    long start = Long.parseLong(device.shell("date +%s")) * 1000 + 603_000;
    insert(
        "reminders minutes=10&method=1&event_id="
            + event("title=Tea&dtstart=" + start + "&dtend=" + start));
    assertThat(check("Calendar.query", "events hasAlarm")).isEqualTo("[1]");
    device.awaitLog("Reminded [Tea,10]");
  }

  @Test
  void anAdapterIsRunForAnAppsChangeAndItsCalendarGoesWithTheAccount() {
    check("Account.add", "ada");
    SharedDevice.eventually(() -> assertThat(check("Account.syncable", "ada")).isEqualTo("1"));
    String synced = insert("calendars" + CLOUD + " name=Work");
    String id =
        insert("events" + CLOUD + " title=Talk&_sync_id=1&dtstart=0&dtend=1&calendar_id=" + synced);
    check("Calendar.delete", "events/" + id);
    assertThat(check("Account.automate", "ada")).isEqualTo("900");
    device.awaitLog("Sync ada upload=false active=true [Talk,1,test.storage]");
    check("Calendar.update", "calendars/" + synced + " visible=0");
    SharedDevice.eventually(() -> assertThat(check("Account.pending", "ada")).isEqualTo("true"));
    check("Account.remove", "ada");
    SharedDevice.eventually(
        () -> assertThat(check("Calendar.query", "calendars name")).isEqualTo("[Home]"));
    SharedDevice.eventually(
        () -> assertThat(device.shell("dumpsys content")).doesNotContain("ada"));
  }

  @Test
  void anAuthenticatorAnswersForItsAccounts() {
    check("Account.add", "bob");
    check("Account.add", "cy");
    assertThat(check("Account.featuring", "c")).isEqualTo("[cy]");
    assertThat(check("Account.confirm", "cy")).isEqualTo("cy");
    assertThat(check("Account.hide", "cy")).isEqualTo("2 {test.probe=3}");
    assertThat(check("Account.rename", "bob")).isEqualTo("new-bob bob secret");
  }

  @Test
  void theUserAddsAnEventAndFindsItOnItsDay() throws IOException {
    insert(
        "calendars" + LOCAL + " name=Own&sync_events=1&ownerAccount=me&calendar_access_level=700");
    long begin = march("05T10:00");
    device.shell(
        "am start -W -a android.intent.action.INSERT -d content://com.android.calendar/events -e title Dentist -e eventLocation Town --el beginTime "
            + begin);
    tap("SAVE");
    device.awaitStacks("");
    SharedDevice.eventually(
        () -> assertThat(check("Calendar.march", "-")).isEqualTo("[Dentist,05 10:00]"));

    device.shell(
        "am start -W -a android.intent.action.VIEW -d content://com.android.calendar/time/"
            + begin);
    tap("Dentist", "Town", "SAVE");
    device.shell("am force-stop com.android.providers.calendar");
  }
}
