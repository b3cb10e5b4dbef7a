package dev.morula.settings;

import android.app.NotificationManager;
import android.media.AudioManager;
import com.android.settings.R;

/** The volumes, and Do Not Disturb. */
public final class SoundPage extends Page {
  @Override
  void fill() {
    NotificationManager notifications = getSystemService(NotificationManager.class);
    group(0);
    row(R.string.dnd)
        .toggle(
            notifications.getCurrentInterruptionFilter()
                != NotificationManager.INTERRUPTION_FILTER_ALL,
            on ->
                notifications.setInterruptionFilter(
                    on
                        ? NotificationManager.INTERRUPTION_FILTER_PRIORITY
                        : NotificationManager.INTERRUPTION_FILTER_ALL));
    group(0);
    addVolume(R.string.media_volume, AudioManager.STREAM_MUSIC);
    addVolume(R.string.call_volume, AudioManager.STREAM_VOICE_CALL);
    addVolume(R.string.ring_volume, AudioManager.STREAM_RING);
    addVolume(R.string.notification_volume, AudioManager.STREAM_NOTIFICATION);
    addVolume(R.string.alarm_volume, AudioManager.STREAM_ALARM);
  }

  private void addVolume(int title, int stream) {
    AudioManager audio = getSystemService(AudioManager.class);
    row(title)
        .slider(
            audio.getStreamMinVolume(stream),
            audio.getStreamVolume(stream),
            audio.getStreamMaxVolume(stream),
            level -> audio.setStreamVolume(stream, level, 0));
  }
}
