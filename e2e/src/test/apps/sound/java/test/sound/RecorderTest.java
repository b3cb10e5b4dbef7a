package test.sound;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.media.AudioFormat;
import android.media.AudioRecord;
import android.media.MediaRecorder;
import android.media.MediaRecorder.AudioEncoder;
import android.media.MediaRecorder.OutputFormat;
import android.media.audiofx.Visualizer;
import android.os.SystemClock;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.After;
import org.junit.Test;

public class RecorderTest extends SoundTest {
  private final MediaRecorder recorder = new MediaRecorder(context);

  private File configure(int format, int encoder) throws IOException {
    File file = file(new byte[0]);
    recorder.setAudioSource(MediaRecorder.AudioSource.MIC);
    recorder.setOutputFormat(format);
    recorder.setAudioEncoder(encoder);
    recorder.setOutputFile(file);
    recorder.setOnInfoListener((r, what, extra) -> heard.add("info " + what));
    return file;
  }

  @After
  public void release() {
    recorder.release();
  }

  @Test
  public void everyFormatGivesAFileThatPlays() throws Exception {
    int[][] formats = {
      {OutputFormat.MPEG_4, AudioEncoder.AAC},
      {OutputFormat.THREE_GPP, AudioEncoder.AMR_NB},
      {OutputFormat.MPEG_4, AudioEncoder.AMR_WB},
      {OutputFormat.AMR_NB, AudioEncoder.AMR_NB},
      {OutputFormat.AMR_WB, AudioEncoder.AMR_WB},
      {OutputFormat.AAC_ADTS, AudioEncoder.AAC},
      {OutputFormat.OGG, AudioEncoder.OPUS},
      {OutputFormat.WEBM, AudioEncoder.OPUS},
      {OutputFormat.MPEG_2_TS, AudioEncoder.AAC}
    };
    for (int[] format : formats) {
      File file = configure(format[0], format[1]);
      recorder.setAudioSamplingRate(44_100);
      recorder.setMaxDuration(format[0] == OutputFormat.MPEG_2_TS ? 1000 : 300);
      recorder.prepare();
      recorder.start();

      expect("info " + MediaRecorder.MEDIA_RECORDER_INFO_MAX_DURATION_REACHED);
      recorder.stop();
      // A transport stream tells its length only roughly.
      boolean stream = format[0] == OutputFormat.MPEG_2_TS;
      assertEquals(Arrays.toString(format), stream ? 1000 : 300, millisOf(file), stream ? 500 : 50);
    }
  }

  @Test
  public void aPauseIsNotRecorded() throws Exception {
    File file = configure(OutputFormat.MPEG_4, AudioEncoder.AAC);
    recorder.prepare();
    long before = SystemClock.uptimeMillis();
    recorder.start();
    await(() -> audio.getActiveRecordingConfigurations().size() == 1);
    shell("cmd clock advance 2s");
    recorder.pause();
    long recorded = SystemClock.uptimeMillis() - before;
    shell("cmd clock advance 5s");
    assertEquals(0, recorder.getMaxAmplitude());
    recorder.stop();
    assertTrue(millisOf(file) >= 2000 && millisOf(file) <= recorded + 130);
    await(() -> audio.getActiveRecordingConfigurations().isEmpty());
  }

  @Test
  public void endsAtItsSizeLimit() throws Exception {
    File file = configure(OutputFormat.MPEG_4, AudioEncoder.AAC);
    recorder.setMaxFileSize(10_000);
    recorder.prepare();
    recorder.start();
    shell("cmd clock advance 10s");
    expect(
        "info " + MediaRecorder.MEDIA_RECORDER_INFO_MAX_FILESIZE_APPROACHING,
        "info " + MediaRecorder.MEDIA_RECORDER_INFO_MAX_FILESIZE_REACHED);
    assertEquals(9000, file.length(), 1000);
  }

  @Test
  public void callsInAWrongStateThrow() throws Exception {
    assertThrows(IllegalStateException.class, recorder::start);
    assertThrows(IllegalStateException.class, () -> recorder.setOutputFormat(OutputFormat.MPEG_4));
    configure(OutputFormat.OGG, AudioEncoder.AAC);
    assertThrows(IllegalStateException.class, recorder::stop);
    assertThrows(IOException.class, recorder::prepare);
  }

  @Test
  public void microphoneGivesSilenceInRealTime() {
    AudioRecord record =
        new AudioRecord(
            MediaRecorder.AudioSource.MIC,
            8000,
            AudioFormat.CHANNEL_IN_MONO,
            AudioFormat.ENCODING_PCM_16BIT,
            800);
    short[] samples = new short[1600];
    Arrays.fill(samples, (short) 7);
    long before = SystemClock.uptimeMillis();
    record.startRecording();
    assertEquals(1600, record.read(samples, 0, 1600));
    assertTrue(SystemClock.uptimeMillis() - before >= 199);
    assertArrayEquals(new short[1600], samples);
    assertEquals(100, record.read(ByteBuffer.allocateDirect(100), 100));
    await(() -> record.getActiveRecordingConfiguration() != null);
    assertEquals(8000, record.getActiveRecordingConfiguration().getClientFormat().getSampleRate());
    record.release();
  }

  @Test
  public void visualizerSeesSilence() {
    Visualizer visualizer = new Visualizer(audio.generateAudioSessionId());
    visualizer.setEnabled(true);
    byte[] wave = new byte[visualizer.getCaptureSize()];
    visualizer.getWaveForm(wave);
    assertEquals(Byte.MIN_VALUE, wave[0]);
    visualizer.release();
  }
}
