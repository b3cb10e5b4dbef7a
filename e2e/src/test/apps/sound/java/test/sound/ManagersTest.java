package test.sound;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.content.Intent;
import android.media.AudioAttributes;
import android.media.AudioDeviceInfo;
import android.media.AudioManager;
import android.media.MediaDrm;
import android.media.MediaSync;
import android.media.UnsupportedSchemeException;
import android.media.VolumeProvider;
import android.media.audiofx.AcousticEchoCanceler;
import android.media.audiofx.BassBoost;
import android.media.audiofx.DynamicsProcessing;
import android.media.audiofx.EnvironmentalReverb;
import android.media.audiofx.Equalizer;
import android.media.audiofx.LoudnessEnhancer;
import android.media.session.MediaController;
import android.media.session.MediaSession;
import android.os.Handler;
import android.os.Looper;
import android.view.KeyEvent;
import androidx.test.platform.app.InstrumentationRegistry;
import java.util.List;
import java.util.UUID;
import org.junit.Test;

public class ManagersTest extends SoundTest {
  @Test
  public void thereIsASpeakerAndAMicrophone() throws Exception {
    assertEquals(
        AudioDeviceInfo.TYPE_BUILTIN_SPEAKER,
        audio.getDevices(AudioManager.GET_DEVICES_OUTPUTS)[0].getType());
    assertEquals(AudioDeviceInfo.TYPE_BUILTIN_MIC, audio.getMicrophones().get(0).getType());
    assertTrue(audio.setCommunicationDevice(audio.getAvailableCommunicationDevices().get(0)));
    assertEquals(
        List.of(audio.getCommunicationDevice()),
        audio.getAudioDevicesForAttributes(new AudioAttributes.Builder().build()));
  }

  @Test
  public void modeIsAnnounced() throws Exception {
    audio.addOnModeChangedListener(Runnable::run, mode -> heard.add("mode " + mode));
    audio.setMode(AudioManager.MODE_IN_COMMUNICATION);
    audio.setMode(AudioManager.MODE_NORMAL);
    expect("mode 3", "mode 0");
  }

  @Test
  public void sessionGetsKeysAndItsOwnVolume() throws Exception {
    MediaSession session = new MediaSession(context, "test");
    session.setCallback(
        new MediaSession.Callback() {
          @Override
          public boolean onMediaButtonEvent(Intent button) {
            return heard.add("key");
          }
        },
        new Handler(Looper.getMainLooper()));
    session.setActive(true);
    audio.dispatchMediaKeyEvent(new KeyEvent(KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_MEDIA_PLAY));
    expect("key");
    session.setPlaybackToRemote(
        new VolumeProvider(VolumeProvider.VOLUME_CONTROL_ABSOLUTE, 20, 4) {
          @Override
          public void onSetVolumeTo(int volume) {
            heard.add("volume " + volume);
          }
        });
    MediaController controller = session.getController();
    assertEquals(4, controller.getPlaybackInfo().getCurrentVolume());
    controller.setVolumeTo(9, 0);
    expect("volume 9");
    session.release();
  }

  @Test
  public void effectsKeepTheirSettings() {
    int session = audio.generateAudioSessionId();
    Equalizer equalizer = new Equalizer(0, session);
    assertEquals(5, equalizer.getNumberOfBands());
    assertEquals("Rock", equalizer.getPresetName((short) 9));
    assertEquals(2, equalizer.getBand(1_000_000));
    equalizer.setBandLevel((short) 1, (short) -300);
    assertEquals(-300, equalizer.getProperties().bandLevels[1]);
    assertThrows(RuntimeException.class, () -> equalizer.getBandLevel((short) 5));
    equalizer.release();
    BassBoost boost = new BassBoost(0, session);
    boost.setStrength((short) 700);
    assertEquals(700, boost.getRoundedStrength());
    EnvironmentalReverb reverb = new EnvironmentalReverb(0, session);
    reverb.setDecayTime(1500);
    assertEquals(1500, reverb.getProperties().decayTime);
    LoudnessEnhancer enhancer = new LoudnessEnhancer(session);
    enhancer.setTargetGain(200);
    assertEquals(200, enhancer.getTargetGain(), 0);
    DynamicsProcessing dynamics = new DynamicsProcessing(session);
    dynamics.setInputGainAllChannelsTo(3);
    assertEquals(3, dynamics.getInputGainByChannelIndex(1), 0);
    assertFalse(AcousticEchoCanceler.isAvailable());
  }

  @Test
  public void whatIsAbsentFailsByNameAtTheCall() {
    assertTrue(
        assertThrows(UnsupportedOperationException.class, MediaSync::new)
            .getMessage()
            .contains("MediaSync"));
    assertThrows(UnsupportedSchemeException.class, () -> new MediaDrm(UUID.randomUUID()));
  }

  /** The host names them: every class of android.media that has a native method. */
  @Test
  public void everyClassInitialises() throws Exception {
    String[] names = InstrumentationRegistry.getArguments().getString("natives").split(",");
    assertTrue(names.length > 30);
    for (String name : names) {
      Class.forName(name);
    }
  }
}
