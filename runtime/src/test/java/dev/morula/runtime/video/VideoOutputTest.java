package dev.morula.runtime.video;

import static org.assertj.core.api.Assertions.assertThat;

import android.util.Size;
import java.nio.IntBuffer;
import org.junit.jupiter.api.Test;

class VideoOutputTest {
  /** Two rows of three. */
  private static final int[] PIXELS = {1, 2, 3, 4, 5, 6};

  private static int[] turned(int degrees, int width, int height) {
    int[] result = new int[width * height];
    VideoOutput.turn(
        PIXELS, new Size(3, 2), degrees, new Size(width, height), IntBuffer.wrap(result));
    return result;
  }

  @Test
  void turnsClockwise() {
    assertThat(turned(90, 2, 3)).containsExactly(4, 1, 5, 2, 6, 3);
    assertThat(turned(180, 3, 2)).containsExactly(6, 5, 4, 3, 2, 1);
    assertThat(turned(270, 2, 3)).containsExactly(3, 6, 2, 5, 1, 4);
  }

  @Test
  void cropsToTheMiddle() {
    assertThat(turned(0, 1, 2)).containsExactly(2, 5);
    assertThat(turned(90, 2, 1)).containsExactly(5, 2);
  }
}
