package dev.morula.calendar;

import android.app.ListActivity;
import android.content.ContentUris;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.provider.CalendarContract.Events;
import android.provider.CalendarContract.Instances;
import android.text.format.DateUtils;
import android.view.View;
import android.widget.ListView;
import android.widget.SimpleCursorAdapter;
import com.android.providers.calendar.R;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The events of the day that the intent's time lies in, or of today. */
@SuppressWarnings("deprecation") // ListActivity is all that this screen needs.
public final class AgendaActivity extends ListActivity {
  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.agenda);
    String last = String.valueOf(getIntent().getDataString()).replaceFirst(".*/", "");
    long time = last.matches("-?\\d{1,15}") ? Long.parseLong(last) : System.currentTimeMillis();
    setTitle(DateUtils.formatDateTime(this, time, DateUtils.FORMAT_SHOW_YEAR));
    ZoneId zone = ZoneId.systemDefault();
    LocalDate day = Instant.ofEpochMilli(time).atZone(zone).toLocalDate();
    Uri.Builder range = Instances.CONTENT_URI.buildUpon();
    ContentUris.appendId(range, day.atStartOfDay(zone).toInstant().toEpochMilli());
    ContentUris.appendId(range, day.plusDays(1).atStartOfDay(zone).toInstant().toEpochMilli() - 1);
    String[] columns = {Instances.TITLE, Instances.EVENT_ID + " AS _id"};
    setListAdapter(
        new SimpleCursorAdapter(
            this,
            android.R.layout.simple_list_item_1,
            managedQuery(range.build(), columns, null, null, Instances.BEGIN),
            new String[] {Instances.TITLE},
            new int[] {android.R.id.text1}));
  }

  @Override
  protected void onListItemClick(ListView list, View row, int position, long id) {
    startActivity(
        new Intent(this, EventActivity.class)
            .setData(ContentUris.withAppendedId(Events.CONTENT_URI, id)));
  }
}
