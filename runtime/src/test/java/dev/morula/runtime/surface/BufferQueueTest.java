package dev.morula.runtime.surface;

import static org.assertj.core.api.Assertions.assertThat;

import android.graphics.Color;
import android.util.Size;
import dev.morula.runtime.graphics.HostRuntime;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BufferQueueTest {
  private static final Size PIXEL = new Size(1, 1);
  private static final byte FULL = (byte) 0xff;

  private final BufferQueue queue = new BufferQueue();
  private final Semaphore frames = new Semaphore(0);
  private int buffers;

  @BeforeEach
  void connect() {
    HostRuntime.load();
    queue.setSink(
        new BufferSink() {
          @Override
          public void onBuffer(BufferMemory memory) {
            buffers++;
          }

          @Override
          public void onFrame() {
            frames.release();
          }
        });
  }

  private void show(BufferFormat format, byte... pixel) {
    try (BufferQueue.Frame frame = queue.dequeue(PIXEL, format)) {
      frame.pixels().put(pixel);
      queue.queue(frame);
    }
  }

  private int shown() {
    return queue.lastFrame().getPixel(0, 0);
  }

  @Test
  void eachFormatGivesItsColour() {
    show(BufferFormat.BGRA_8888, FULL, (byte) 0, (byte) 0, FULL);
    assertThat(shown()).isEqualTo(Color.BLUE);
    show(BufferFormat.RGBA_8888, FULL, (byte) 0, (byte) 0, FULL);
    assertThat(shown()).isEqualTo(Color.RED);
    show(BufferFormat.RGB_565, (byte) 0xe0, (byte) 0x07);
    assertThat(shown()).isEqualTo(Color.GREEN);
  }

  @Test
  void theLastFrameStaysWholeWhileTheNextIsDrawnAndSlotsAreUsedAgain() {
    show(BufferFormat.RGBA_8888, FULL, (byte) 0, (byte) 0, FULL);
    for (int i = 0; i < 2 * FrameBuffer.SLOTS; i++) {
      int before = shown();
      try (BufferQueue.Frame frame = queue.dequeue(PIXEL, BufferFormat.RGBA_8888)) {
        frame.pixels().put(new byte[] {0, (byte) i, 0, FULL});
        assertThat(shown()).isEqualTo(before);
        queue.queue(frame);
      }
      assertThat(shown()).isEqualTo(Color.rgb(0, i, 0));
    }
    assertThat(buffers).isOne();
  }

  @Test
  void aFrameThatIsGivenUpIsNeverShown() {
    show(BufferFormat.RGBA_8888, FULL, (byte) 0, (byte) 0, FULL);
    try (BufferQueue.Frame frame = queue.dequeue(PIXEL, BufferFormat.RGBA_8888)) {
      frame.pixels().putInt(-1);
    }

    assertThat(shown()).isEqualTo(Color.RED);
    show(BufferFormat.RGBA_8888, (byte) 0, (byte) 0, FULL, FULL);
    assertThat(shown()).isEqualTo(Color.BLUE);
  }

  @Test
  void aRemoteProducerFollowsItsOwnersSizeAndEnd() throws InterruptedException {
    var remote = new BufferQueue();
    remote.setSink(new RemoteQueue(queue.binder()));
    queue.resize(2, 1);

    remote.queueFrame(remote.size(), pixels -> pixels.putLong(-1));
    frames.acquire();

    assertThat(queue.lastFrame().getPixel(1, 0)).isEqualTo(Color.WHITE);
    assertThat(remote.binder()).isSameAs(queue.binder());
    queue.destroy();
    assertThat(remote.isAlive()).isFalse();
  }
}
