package test.papers;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;

import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Movie;
import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import java.util.List;
import org.junit.Test;

@SuppressWarnings("deprecation")
public class MovieTest {
  // How a frame's place is left for the next.
  private static final int KEEP = 1;
  private static final int CLEAR = 2;
  private static final int RESTORE = 3;

  // In the palette.
  private static final int RED = 0;
  private static final int GREEN = 1;
  private static final int BLUE = 2;

  private static final byte[] GIF =
      gif(
          frame(0, RED, KEEP),
          frame(0, GREEN, RESTORE),
          frame(1, BLUE, CLEAR),
          frame(2, GREEN, KEEP));

  @Test
  public void eachTimeHasItsPicture() {
    Movie movie = Movie.decodeStream(new ByteArrayInputStream(GIF));
    assertEquals(List.of(3, 1, 400), List.of(movie.width(), movie.height(), movie.duration()));
    assertArrayEquals(new int[] {Color.RED, 0, Color.GREEN}, pixelsAt(movie, 1000));
    assertArrayEquals(new int[] {Color.RED, 0, 0}, pixelsAt(movie, 0));
    assertArrayEquals(new int[] {Color.GREEN, 0, 0}, pixelsAt(movie, 150));
    assertArrayEquals(new int[] {Color.RED, Color.BLUE, 0}, pixelsAt(movie, 250));
    assertFalse(movie.setTime(260));
  }

  @Test
  public void whatIsNoGifIsNull() {
    assertNull(Movie.decodeByteArray(GIF, 1, GIF.length - 1));
    assertNull(Movie.decodeByteArray(GIF, 0, 15));
    assertThrows(
        ArrayIndexOutOfBoundsException.class, () -> Movie.decodeByteArray(GIF, 1, GIF.length));
  }

  private static int[] pixelsAt(Movie movie, int millis) {
    Bitmap picture = Bitmap.createBitmap(3, 1, Bitmap.Config.ARGB_8888);
    movie.setTime(millis);
    movie.draw(new Canvas(picture), 0, 0);
    int[] pixels = new int[3];
    picture.getPixels(pixels, 0, 3, 0, 0, 3, 1);
    return pixels;
  }

  /** Three pixels in a row. */
  private static byte[] gif(String... frames) {
    return HexFormat.of()
        .parseHex(
            "474946383961"
                + "03000100810000"
                + "ff000000ff000000ff000000"
                + String.join("", frames)
                + "3b");
  }

  /** One pixel for 100 ms. Its data are three codes of three bits: clear, the colour, and end. */
  private static String frame(int x, int colour, int disposal) {
    return String.format(
        "21f904%02x0a000000" + "2c%02x0000000100010000" + "0202%02x0100",
        disposal << 2, x, 0x44 | colour << 3);
  }
}
