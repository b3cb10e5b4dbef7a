package test.sound;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import android.media.AudioFormat;
import android.media.AudioManager;
import android.media.AudioRecord;
import android.media.MediaRecorder;
import org.junit.Test;

/** Runs before the app is granted the microphone. */
public class UnpermittedTest extends SoundTest {
  @Test
  public void microphoneNeedsItsPermission() {
    assertEquals(
        "setAudioSource failed.",
        assertThrows(
                RuntimeException.class,
                () -> new MediaRecorder(context).setAudioSource(MediaRecorder.AudioSource.MIC))
            .getMessage());
    assertEquals(
        AudioRecord.STATE_UNINITIALIZED,
        new AudioRecord(
                MediaRecorder.AudioSource.MIC,
                8000,
                AudioFormat.CHANNEL_IN_MONO,
                AudioFormat.ENCODING_PCM_16BIT,
                800)
            .getState());
  }

  @Test
  public void silenceNeedsAccessToDoNotDisturb() {
    assertThrows(
        SecurityException.class, () -> audio.setRingerMode(AudioManager.RINGER_MODE_SILENT));
  }
}
