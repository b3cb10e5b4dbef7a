package dev.morula.runtime.gl;

import android.opengl.ETC1;
import java.util.stream.IntStream;

/**
 * Sixteen pixels of three bytes, in rows of four, as the 64 bits of
 * OES_compressed_ETC1_RGB8_texture.
 */
final class Etc1Block {
  private static final int[][] MODIFIERS = {
    {2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}
  };
  private static final long FLIPPED = 1L << 32;
  private static final long DIFFERENTIAL = 1L << 33;

  private Etc1Block() {}

  static byte[] decode(long block) {
    byte[] pixels = new byte[ETC1.DECODED_BLOCK_SIZE];
    for (int pixel = 0; pixel < 16; pixel++) {
      int half = halfOf(block, pixel);
      int bit = bitOf(pixel);
      int choice = (int) ((block >> (bit + 15) & 2) | (block >> bit & 1));
      for (int colour = 0; colour < 3; colour++) {
        pixels[3 * pixel + colour] =
            (byte) shade(base(block, half, colour), (int) (block >> (37 - 3 * half) & 7), choice);
      }
    }
    return pixels;
  }

  /** Bit {@code x + 4 * y} of the mask tells whether that pixel counts. */
  static long encode(byte[] pixels, int mask) {
    long upright = encode(pixels, mask, 0);
    long flipped = encode(pixels, mask, FLIPPED);
    return error(flipped, pixels, mask) < error(upright, pixels, mask) ? flipped : upright;
  }

  private static long encode(byte[] pixels, int mask, long flip) {
    int[] halves = new int[2];
    for (int pixel = 0; pixel < 16; pixel++) {
      halves[halfOf(flip, pixel)] |= mask & (1 << pixel);
    }
    long block = withBases(flip, mean(pixels, halves[0]), mean(pixels, halves[1]));
    for (int half = 0; half < 2; half++) {
      long best = block;
      int least = Integer.MAX_VALUE;
      for (int table = 0; table < MODIFIERS.length; table++) {
        long tried = withChoices(block, pixels, halves[half], half, table);
        int error = error(tried, pixels, halves[half]);
        if (error < least) {
          least = error;
          best = tried;
        }
      }
      block = best;
    }
    return block;
  }

  /** Five bits a colour where the halves are near enough, and four where they are not. */
  private static long withBases(long flip, int[] first, int[] second) {
    long near = flip | DIFFERENTIAL;
    long apart = flip;
    boolean fits = true;
    for (int colour = 0; colour < 3; colour++) {
      int base = scale(first[colour], 31);
      int step = scale(second[colour], 31) - base;
      fits &= step >= -4 && step <= 3;
      near |= (long) ((base << 3) | (step & 7)) << (56 - 8 * colour);
      apart |=
          (long) ((scale(first[colour], 15) << 4) | scale(second[colour], 15)) << (56 - 8 * colour);
    }
    return fits ? near : apart;
  }

  private static long withChoices(long block, byte[] pixels, int mask, int half, int table) {
    long chosen = block | ((long) table << (37 - 3 * half));
    for (int pixel = 0; pixel < 16; pixel++) {
      int best = 0;
      int least = Integer.MAX_VALUE;
      for (int choice = 0; choice < 4 && (mask >> pixel & 1) != 0; choice++) {
        int error = 0;
        for (int colour = 0; colour < 3; colour++) {
          int off =
              shade(base(block, half, colour), table, choice) - (pixels[3 * pixel + colour] & 0xff);
          error += off * off;
        }
        if (error < least) {
          least = error;
          best = choice;
        }
      }
      chosen |= (((best & 2L) << 15) | (best & 1)) << bitOf(pixel);
    }
    return chosen;
  }

  private static int error(long block, byte[] pixels, int mask) {
    byte[] decoded = decode(block);
    int sum = 0;
    for (int i = 0; i < decoded.length; i++) {
      int off = (decoded[i] & 0xff) - (pixels[i] & 0xff);
      sum += (mask >> (i / 3) & 1) * off * off;
    }
    return sum;
  }

  private static int[] mean(byte[] pixels, int mask) {
    int[] sums = new int[3];
    for (int i = 0; i < ETC1.DECODED_BLOCK_SIZE; i++) {
      sums[i % 3] += (mask >> (i / 3) & 1) * (pixels[i] & 0xff);
    }
    return IntStream.of(sums).map(sum -> sum / Math.max(1, Integer.bitCount(mask))).toArray();
  }

  private static int scale(int value, int most) {
    return (value * most + 127) / 255;
  }

  private static int halfOf(long block, int pixel) {
    return ((block & FLIPPED) != 0 ? pixel / 4 : pixel % 4) / 2;
  }

  /** The block numbers its pixels by columns. */
  private static int bitOf(int pixel) {
    return pixel % 4 * 4 + pixel / 4;
  }

  private static int base(long block, int half, int colour) {
    int both = (int) (block >> (56 - 8 * colour)) & 0xff;
    if ((block & DIFFERENTIAL) == 0) {
      return (half == 0 ? both >> 4 : both & 15) * 17;
    }
    int five = ((both >> 3) + half * (both << 29 >> 29)) & 31;
    return (five << 3) | (five >> 2);
  }

  private static int shade(int base, int table, int choice) {
    return Math.clamp(base + (long) MODIFIERS[table][choice & 1] * (choice < 2 ? 1 : -1), 0, 255);
  }
}
