package test.sound;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.media.AudioDeviceInfo;
import android.media.AudioFormat;
import android.media.AudioManager;
import android.media.AudioTrack;
import android.os.SystemClock;
import org.junit.After;
import org.junit.Test;

public class TrackTest extends SoundTest {
  private AudioTrack track;

  private void open(int mode, int frames) {
    track =
        new AudioTrack(
            AudioManager.STREAM_MUSIC,
            8000,
            AudioFormat.CHANNEL_OUT_MONO,
            AudioFormat.ENCODING_PCM_16BIT,
            2 * frames,
            mode);
    track.setPlaybackPositionUpdateListener(
        new AudioTrack.OnPlaybackPositionUpdateListener() {
          @Override
          public void onMarkerReached(AudioTrack t) {
            heard.add("marker at " + t.getPlaybackHeadPosition());
          }

          @Override
          public void onPeriodicNotification(AudioTrack t) {
            heard.add("period");
          }
        });
  }

  @After
  public void release() {
    track.release();
  }

  @Test
  public void streamTakesSamplesAsFastAsTheyPlay() throws Exception {
    open(AudioTrack.MODE_STREAM, 800);
    assertEquals(800, track.write(new short[1000], 0, 1000));
    track.setNotificationMarkerPosition(3200);
    long before = SystemClock.uptimeMillis();
    track.play();
    assertEquals(2400, track.write(new short[2400], 0, 2400));
    assertTrue(SystemClock.uptimeMillis() - before >= 299);
    // If the writer was held up, the rest waits for a full buffer.
    track.setStartThresholdInFrames(1);
    expect("marker at 3200");
    assertTrue(track.getUnderrunCount() > 0);
    assertEquals(AudioDeviceInfo.TYPE_BUILTIN_SPEAKER, track.getRoutedDevice().getType());
    track.stop();
    assertEquals(0, track.getPlaybackHeadPosition());
  }

  @Test
  public void streamWaitsForAFullBuffer() throws Exception {
    open(AudioTrack.MODE_STREAM, 800);
    track.play();
    track.write(new short[400], 0, 400);
    shell("cmd clock advance 1s");
    assertEquals(0, track.getPlaybackHeadPosition());
    track.setPositionNotificationPeriod(400);
    track.write(new short[400], 0, 400);
    expect("period", "period");
  }

  @Test
  public void staticSoundPlaysItsLoops() throws Exception {
    open(AudioTrack.MODE_STATIC, 400);
    assertEquals(AudioTrack.STATE_NO_STATIC_DATA, track.getState());
    track.write(new short[400], 0, 400);
    track.setLoopPoints(100, 300, 2);
    track.setNotificationMarkerPosition(800);
    track.play();
    expect("marker at 800");
  }
}
