package test.sound;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.media.AudioAttributes;
import android.media.AudioManager;
import android.media.AudioPlaybackConfiguration;
import android.media.MediaActionSound;
import android.media.MediaMetadataRetriever;
import android.media.MediaPlayer;
import android.media.Ringtone;
import android.media.RingtoneManager;
import android.media.SoundPool;
import android.media.ToneGenerator;
import android.media.VolumeShaper;
import android.net.Uri;
import android.os.SystemClock;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.junit.After;
import org.junit.Test;

public class PlayerTest extends SoundTest {
  private final MediaPlayer player = listened("");

  private MediaPlayer listened(String name) {
    MediaPlayer made = new MediaPlayer();
    made.setOnCompletionListener(p -> heard.add(name + "complete"));
    made.setOnSeekCompleteListener(p -> heard.add(name + "sought"));
    made.setOnErrorListener((p, what, extra) -> heard.add(name + "error " + what + " " + extra));
    return made;
  }

  private void prepare(byte[] content) throws IOException {
    player.setDataSource(file(content).getPath());
    player.prepare();
  }

  @After
  public void release() {
    player.release();
  }

  @Test
  public void playsForAsLongAsTheFileIs() throws Exception {
    prepare(wav(200));
    assertEquals(200, player.getDuration());
    assertEquals(
        MediaPlayer.TrackInfo.MEDIA_TRACK_TYPE_AUDIO, player.getTrackInfo()[0].getTrackType());
    long before = SystemClock.uptimeMillis();
    player.start();
    expect("complete");
    assertTrue(SystemClock.uptimeMillis() - before >= 200);
    assertEquals(200, player.getCurrentPosition());
    assertFalse(player.isPlaying());
    player.start();
    expect("complete");
  }

  @Test
  public void followsTheDevicesClock() throws Exception {
    prepare(wav(300_000));
    player.start();
    assertTrue(player.isPlaying());
    await(audio::isMusicActive);
    player.pause();
    player.seekTo(240_000);
    expect("sought");
    shell("cmd clock advance 5s");
    assertEquals(240_000, player.getCurrentPosition());
    player.start();
    shell("cmd clock advance 60s");
    expect("complete");
    await(() -> !audio.isMusicActive());
  }

  @Test
  public void loopsUntilToldNotTo() throws Exception {
    prepare(wav(50));
    player.setLooping(true);
    player.start();
    shell("cmd clock advance 1s");
    assertTrue(player.isPlaying());
    assertTrue(heard.isEmpty());
    player.setLooping(false);
    expect("complete");
  }

  @Test
  public void nextPlayerFollows() throws Exception {
    prepare(wav(50));
    MediaPlayer next = listened("next ");
    next.setDataSource(file(wav(300)).getPath());
    next.prepare();
    player.setNextMediaPlayer(next);
    player.start();
    expect("complete", "next complete");
    next.release();
  }

  @Test
  public void callsInAWrongStateFailAsOnAndroid() throws Exception {
    assertThrows(IllegalStateException.class, player::prepare);
    player.start();
    expect("error -38 0");
    player.reset();
    prepare(wav(100));
    assertThrows(IllegalStateException.class, () -> prepare(wav(100)));
    player.stop();
    player.start();
    expect("error -38 0");
    player.release();
    assertThrows(IllegalStateException.class, player::isPlaying);
  }

  @Test
  public void whatIsNoSoundIsRefused() throws Exception {
    byte[] text = "This is no sound at all, however long it goes on.".repeat(50).getBytes();
    assertEquals(
        "Prepare failed.: status=0x1",
        assertThrows(IOException.class, () -> prepare(text)).getMessage());
    player.reset();
    player.setDataSource(file(text).getPath());
    player.prepareAsync();
    expect("error 1 " + Integer.MIN_VALUE);
    player.reset();
    assertThrows(
        IOException.class,
        () -> player.setDataSource(context, Uri.parse("content://test.sound.absent/1")));
    assertThrows(RuntimeException.class, () -> millisOf(file(text)));
    // FFmpeg would read Sun's format, and Android does not.
    byte[] au =
        ByteBuffer.allocate(8024)
            .put(".snd".getBytes())
            .putInt(24)
            .putInt(8000)
            .putInt(1)
            .putInt(8000)
            .putInt(1)
            .array();
    assertNull(MediaPlayer.create(context, Uri.fromFile(file(au))));
  }

  @Test
  public void readsAPartOfAFile() throws Exception {
    byte[] sound = wav(120);
    File packed =
        file(ByteBuffer.allocate(sound.length + 2000).put(new byte[1000]).put(sound).array());
    try (FileInputStream in = new FileInputStream(packed)) {
      player.setDataSource(in.getFD(), 1000, sound.length);
    }
    player.prepare();
    assertEquals(120, player.getDuration());
  }

  @Test
  public void readsMidi() throws Exception {
    // One track, of four beats at 120 to the minute.
    prepare(
        HexFormat.of()
            .parseHex("4d546864000000060000000100604d54726b0000000d00903c408300803c4000ff2f00"));
    assertEquals(2000, player.getDuration());
  }

  @Test
  public void streamsFromAServer() throws Exception {
    byte[] sound = wav(700);
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      new Thread(() -> serve(server, sound)).start();
      player.setDataSource("http://127.0.0.1:" + server.getLocalPort() + "/a.wav");
      player.setOnPreparedListener(p -> heard.add("prepared " + p.getDuration()));
      player.prepareAsync();
      expect("prepared 700");
    }
  }

  private static void serve(ServerSocket server, byte[] content) {
    while (!server.isClosed()) {
      try (Socket client = server.accept()) {
        BufferedReader request = new BufferedReader(new InputStreamReader(client.getInputStream()));
        while (!request.readLine().isEmpty()) {}
        client
            .getOutputStream()
            .write(
                ("HTTP/1.0 200 OK\r\nContent-Length: " + content.length + "\r\n\r\n").getBytes());
        client.getOutputStream().write(content);
      } catch (IOException closed) {
        // The loop looks whether it was the server.
      }
    }
  }

  @Test
  public void volumeShaperMovesWithTheClock() throws Exception {
    prepare(wav(100));
    VolumeShaper fade = player.createVolumeShaper(VolumeShaper.Configuration.LINEAR_RAMP);
    assertEquals(0, fade.getVolume(), 0);
    fade.apply(VolumeShaper.Operation.PLAY);
    shell("cmd clock advance 2s");
    assertEquals(1, fade.getVolume(), 0);
    fade.close();
  }

  @Test
  public void retrieverReadsTags() throws Exception {
    File file = file(wav(250));
    assertEquals(250, millisOf(file));
    assertEquals("Quiet", metadata(file, MediaMetadataRetriever.METADATA_KEY_TITLE));
    assertEquals("audio/x-wav", metadata(file, MediaMetadataRetriever.METADATA_KEY_MIMETYPE));
    assertEquals("8000", metadata(file, MediaMetadataRetriever.METADATA_KEY_SAMPLERATE));
    assertNull(metadata(file, MediaMetadataRetriever.METADATA_KEY_HAS_VIDEO));
  }

  @Test
  public void ringtonePlaysUntilStopped() throws Exception {
    Ringtone tone = RingtoneManager.getRingtone(context, Uri.fromFile(file(wav(100))));
    tone.setLooping(true);
    tone.play();
    assertTrue(tone.isPlaying());
    tone.stop();
    assertFalse(tone.isPlaying());
  }

  @Test
  public void ringtoneThatCannotBeReadFallsBackToTheSystems() throws Exception {
    audio.registerAudioPlaybackCallback(
        new AudioManager.AudioPlaybackCallback() {
          @Override
          public void onPlaybackConfigChanged(List<AudioPlaybackConfiguration> players) {
            if (!players.isEmpty()) {
              audio.unregisterAudioPlaybackCallback(this);
              heard.add("usage " + players.get(0).getAudioAttributes().getUsage());
            }
          }
        },
        null);
    Ringtone tone =
        RingtoneManager.getRingtone(context, Uri.parse("content://test.sound.absent/1"));
    tone.play();
    expect("usage " + AudioAttributes.USAGE_NOTIFICATION_RINGTONE);
    tone.stop();
  }

  @Test
  public void poolPlaysOnlyWhatLoadedAndMatters() throws Exception {
    SoundPool pool = new SoundPool.Builder().setMaxStreams(1).build();
    pool.setOnLoadCompleteListener(
        (p, id, status) -> heard.add(id + (status == 0 ? " loaded" : " failed")));
    int good = pool.load(file(wav(100)).getPath(), 1);
    int bad = pool.load(file("no sound".getBytes()).getPath(), 1);
    expect(good + " loaded", bad + " failed");
    assertEquals(0, pool.play(bad, 1, 1, 0, 0, 1));
    int stream = pool.play(good, 1, 1, 5, -1, 1);
    assertNotEquals(0, stream);
    assertEquals(0, pool.play(good, 1, 1, 4, 0, 1));
    pool.stop(stream);
    assertNotEquals(0, pool.play(good, 1, 1, 4, 0, 1));
    pool.release();
  }

  @Test
  public void tonesAndClicks() {
    ToneGenerator tones = new ToneGenerator(AudioManager.STREAM_MUSIC, 50);
    assertTrue(tones.startTone(ToneGenerator.TONE_PROP_BEEP, 100));
    assertFalse(tones.startTone(1000));
    tones.release();
    assertThrows(RuntimeException.class, tones::stopTone);
    MediaActionSound clicks = new MediaActionSound();
    clicks.play(MediaActionSound.SHUTTER_CLICK);
    assertThrows(RuntimeException.class, () -> clicks.play(9));
    clicks.release();
  }
}
