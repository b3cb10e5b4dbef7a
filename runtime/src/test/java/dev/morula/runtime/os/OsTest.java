package dev.morula.runtime.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.MessageQueue;
import android.system.Os;
import android.system.OsConstants;
import java.io.FileDescriptor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class OsTest {
  @TempDir Path folder;

  @Test
  void filesAreWrittenReadAndDescribed() throws Exception {
    String path = folder.resolve("file").toString();
    FileDescriptor file = Os.open(path, OsConstants.O_CREAT | OsConstants.O_RDWR, 0600);
    byte[] written = new byte[100_000];
    new Random(3).nextBytes(written);
    assertThat(Os.write(file, written, 0, written.length)).isEqualTo(written.length);
    byte[] read = new byte[10];
    Os.pread(file, read, 0, read.length, 500);
    Os.close(file);

    assertThat(read).isEqualTo(Arrays.copyOfRange(written, 500, 510));
    assertThat(Os.stat(path).st_size).isEqualTo(written.length);
    assertThat(Os.stat(path).st_mode).isEqualTo(OsConstants.S_IFREG | 0600);
    assertThatThrownBy(() -> Os.mkdir(path, 0700)).hasMessage("mkdir failed: EEXIST (File exists)");
  }

  @Test
  void aLooperHearsMessagesAndFileDescriptorsThoughInterrupted() throws Exception {
    var thread = new HandlerThread("looper");
    thread.start();
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    new Handler(thread.getLooper()).post(() -> Thread.currentThread().interrupt());
    new Handler(thread.getLooper())
        .postDelayed(() -> heard.add("interrupted=" + Thread.interrupted()), 5);
    assertThat(heard.take()).isEqualTo("interrupted=true");

    FileDescriptor[] pipe = Os.pipe();
    thread
        .getLooper()
        .getQueue()
        .addOnFileDescriptorEventListener(
            pipe[0],
            MessageQueue.OnFileDescriptorEventListener.EVENT_INPUT,
            (descriptor, events) -> {
              heard.add("events=" + events);
              return 0;
            });
    Os.write(pipe[1], new byte[1], 0, 1);
    assertThat(heard.take()).isEqualTo("events=1");
    thread.quit();
    thread.join();
  }
}
