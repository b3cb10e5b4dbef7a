package dev.morula.media.picker;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.AlertDialog;
import android.content.ContentUris;
import android.content.Intent;
import android.database.Cursor;
import android.media.RingtoneManager;
import android.net.Uri;
import android.os.Bundle;
import android.provider.MediaStore;
import com.android.providers.media.module.R;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ringtone picker, and {@code ACTION_PICK} of an audio file. */
public final class SoundPickerActivity extends Activity {
  private record Sound(String title, @Nullable Uri uri) {}

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    Intent intent = getIntent();
    boolean tones = !Intent.ACTION_PICK.equals(intent.getAction());
    int type =
        intent.getIntExtra(RingtoneManager.EXTRA_RINGTONE_TYPE, RingtoneManager.TYPE_RINGTONE);
    List<Sound> sounds = tones ? tones(type) : audioFiles();
    Uri existing =
        intent.getParcelableExtra(RingtoneManager.EXTRA_RINGTONE_EXISTING_URI, Uri.class);
    int checked =
        IntStream.range(0, sounds.size())
            .filter(i -> isSame(sounds.get(i).uri(), existing))
            .findFirst()
            .orElse(-1);
    CharSequence title = intent.getCharSequenceExtra(RingtoneManager.EXTRA_RINGTONE_TITLE);
    int ownTitle =
        tones
            ? byType(type, R.string.ringtones, R.string.notification_sounds, R.string.alarm_sounds)
            : sounds.isEmpty() ? R.string.no_sounds : R.string.sounds;
    new AlertDialog.Builder(this)
        .setTitle(title != null ? title : getString(ownTitle))
        .setSingleChoiceItems(
            sounds.stream().map(Sound::title).toArray(String[]::new), checked, null)
        .setPositiveButton(
            android.R.string.ok,
            (dialog, which) -> {
              int position = ((AlertDialog) dialog).getListView().getCheckedItemPosition();
              Uri uri = position < 0 ? existing : sounds.get(position).uri();
              if (tones) {
                setResult(
                    RESULT_OK,
                    new Intent().putExtra(RingtoneManager.EXTRA_RINGTONE_PICKED_URI, uri));
              } else if (uri != null) {
                setResult(
                    RESULT_OK,
                    new Intent().setData(uri).addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION));
              }
            })
        .setNegativeButton(android.R.string.cancel, null)
        .setOnDismissListener(dialog -> finish())
        .show();
  }

  private static boolean isSame(@Nullable Uri one, @Nullable Uri other) {
    return (one == null || other == null)
        ? Objects.equals(one, other)
        : Objects.equals(one.getPath(), other.getPath());
  }

  private static int byType(int type, int ringtone, int notification, int alarm) {
    return type == RingtoneManager.TYPE_NOTIFICATION
        ? notification
        : type == RingtoneManager.TYPE_ALARM ? alarm : ringtone;
  }

  private List<Sound> tones(int type) {
    List<Sound> sounds = new ArrayList<>();
    if (getIntent().getBooleanExtra(RingtoneManager.EXTRA_RINGTONE_SHOW_DEFAULT, true)) {
      Uri given =
          getIntent().getParcelableExtra(RingtoneManager.EXTRA_RINGTONE_DEFAULT_URI, Uri.class);
      sounds.add(
          new Sound(
              getString(
                  byType(
                      type,
                      R.string.default_ringtone,
                      R.string.default_notification,
                      R.string.default_alarm)),
              given != null ? given : RingtoneManager.getDefaultUri(type)));
    }
    if (getIntent().getBooleanExtra(RingtoneManager.EXTRA_RINGTONE_SHOW_SILENT, true)) {
      sounds.add(new Sound(getString(R.string.none), null));
    }
    var manager = new RingtoneManager(getApplicationContext());
    manager.setType(type);
    try (Cursor rows = manager.getCursor()) {
      for (int i = 0; rows.moveToPosition(i); i++) {
        sounds.add(
            new Sound(
                rows.getString(RingtoneManager.TITLE_COLUMN_INDEX), manager.getRingtoneUri(i)));
      }
    }
    return sounds;
  }

  private List<Sound> audioFiles() {
    List<Sound> sounds = new ArrayList<>();
    Uri audio = MediaStore.Audio.Media.EXTERNAL_CONTENT_URI;
    try (Cursor rows =
        requireNonNull(
            getContentResolver()
                .query(audio, new String[] {"title", "_id"}, null, null, "title_key"))) {
      while (rows.moveToNext()) {
        sounds.add(
            new Sound(rows.getString(0), ContentUris.withAppendedId(audio, rows.getLong(1))));
      }
    }
    return sounds;
  }
}
