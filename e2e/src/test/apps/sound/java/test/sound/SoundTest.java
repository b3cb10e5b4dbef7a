package test.sound;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import android.content.Context;
import android.media.AudioManager;
import android.media.MediaMetadataRetriever;
import android.os.ParcelFileDescriptor;
import androidx.test.platform.app.InstrumentationRegistry;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** What the tests share: files of known length, and a queue of what listeners were told. */
abstract class SoundTest {
  final Context context = InstrumentationRegistry.getInstrumentation().getTargetContext();
  final AudioManager audio = context.getSystemService(AudioManager.class);
  final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

  void expect(String... events) throws InterruptedException {
    for (String event : events) {
      assertEquals(event, heard.poll(30, TimeUnit.SECONDS));
    }
  }

  /** For what the audio service learns by a one-way call. */
  static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < deadline);
      Thread.yield();
    }
  }

  File file(byte[] content) throws IOException {
    File file = File.createTempFile("sound", "", context.getCacheDir());
    Files.write(file.toPath(), content);
    return file;
  }

  /** At 8 kHz, with one byte to a sample, and a title. */
  static byte[] wav(int millis) {
    int size = 8 * millis;
    ByteBuffer wav = ByteBuffer.allocate(70 + size).order(ByteOrder.LITTLE_ENDIAN);
    wav.put("RIFF".getBytes()).putInt(62 + size).put("WAVEfmt ".getBytes()).putInt(16);
    wav.putShort((short) 1)
        .putShort((short) 1)
        .putInt(8000)
        .putInt(8000)
        .putShort((short) 1)
        .putShort((short) 8);
    wav.put("LIST".getBytes())
        .putInt(18)
        .put("INFOINAM".getBytes())
        .putInt(6)
        .put("Quiet\0".getBytes());
    return wav.put("data".getBytes()).putInt(size).array();
  }

  static String metadata(File file, int key) throws IOException {
    try (MediaMetadataRetriever retriever = new MediaMetadataRetriever()) {
      retriever.setDataSource(file.getPath());
      return retriever.extractMetadata(key);
    }
  }

  static long millisOf(File file) throws IOException {
    return Long.parseLong(metadata(file, MediaMetadataRetriever.METADATA_KEY_DURATION));
  }

  static String shell(String command) throws IOException {
    try (InputStream out =
        new ParcelFileDescriptor.AutoCloseInputStream(
            InstrumentationRegistry.getInstrumentation()
                .getUiAutomation()
                .executeShellCommand(command))) {
      return new String(out.readAllBytes());
    }
  }
}
