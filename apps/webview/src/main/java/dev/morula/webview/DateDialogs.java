package dev.morula.webview;

import android.app.AlertDialog;
import android.app.DatePickerDialog;
import android.app.TimePickerDialog;
import android.content.Context;
import android.content.DialogInterface;
import android.text.format.DateFormat;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Android's pickers, for a field whose value is a date, a time or both, as HTML writes them. */
final class DateDialogs {
  private static final Pattern DATE = Pattern.compile("^\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d");

  private DateDialogs() {}

  /** {@code chosen} hears an empty text if the user clears the field. */
  static AlertDialog create(Context context, Json field, Consumer<String> chosen) {
    AlertDialog dialog =
        switch (field.text("type")) {
          case "date" -> forDate(context, field, chosen);
          case "time" -> forTime(context, field, chosen);
          default ->
              forDate(
                  context,
                  field,
                  date -> forTime(context, field, time -> chosen.accept(date + "T" + time)).show());
        };
    dialog.setButton(DialogInterface.BUTTON_NEUTRAL, "Clear", (any, button) -> chosen.accept(""));
    return dialog;
  }

  private static AlertDialog forDate(Context context, Json field, Consumer<String> chosen) {
    LocalDate first = dateIn(field.text("value")).orElse(LocalDate.now(ZoneId.systemDefault()));
    var dialog =
        new DatePickerDialog(
            context,
            (picker, year, month, day) ->
                chosen.accept(LocalDate.of(year, month + 1, day).toString()),
            first.getYear(),
            first.getMonthValue() - 1,
            first.getDayOfMonth());
    LocalDate least = dateIn(field.text("min")).orElse(LocalDate.of(1900, 1, 1));
    LocalDate most = dateIn(field.text("max")).orElse(LocalDate.of(2100, 12, 31));
    if (!least.isAfter(most)) {
      dialog.getDatePicker().setMinDate(millisOf(least));
      dialog.getDatePicker().setMaxDate(millisOf(most));
    }
    return withSet(dialog, dialog);
  }

  private static AlertDialog forTime(Context context, Json field, Consumer<String> chosen) {
    LocalTime first =
        find(TIME, field.text("value"))
            .map(LocalTime::parse)
            .orElse(LocalTime.now(ZoneId.systemDefault()));
    var dialog =
        new TimePickerDialog(
            context,
            (picker, hour, minute) -> chosen.accept(LocalTime.of(hour, minute).toString()),
            first.getHour(),
            first.getMinute(),
            DateFormat.is24HourFormat(context));
    return withSet(dialog, dialog);
  }

  /** The label is WebView's own, by which a test finds the button. */
  private static AlertDialog withSet(AlertDialog dialog, DialogInterface.OnClickListener itself) {
    dialog.setButton(DialogInterface.BUTTON_POSITIVE, "Set", itself);
    return dialog;
  }

  /** A limit is the page's own text, and may name no day. */
  private static Optional<LocalDate> dateIn(String text) {
    try {
      return find(DATE, text).map(LocalDate::parse);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> find(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find() ? Optional.of(found.group()) : Optional.empty();
  }

  private static long millisOf(LocalDate day) {
    return day.atStartOfDay(ZoneId.systemDefault()).toInstant().toEpochMilli();
  }
}
