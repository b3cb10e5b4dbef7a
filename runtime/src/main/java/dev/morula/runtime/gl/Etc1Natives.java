package dev.morula.runtime.gl;

import android.opengl.ETC1;
import dev.morula.runtime.link.Serves;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Images and PKM headers of ETC1 blocks. A buffer is used from its position, which stays. */
@Serves(ETC1.class)
public final class Etc1Natives {
  private static final long MAGIC = 0x504b_4d20_3130_0000L; // "PKM 10", and format 0
  private static final int WIDTH_AT = 12;
  private static final int HEIGHT_AT = 14;
  private static final ValueLayout.OfLong BLOCK =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);
  private static final ValueLayout.OfChar SIDE =
      ValueLayout.JAVA_CHAR_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);

  private Etc1Natives() {}

  public static void encodeBlock(Buffer in, int mask, Buffer out) {
    byte[] pixels = memoryOf(in, ETC1.DECODED_BLOCK_SIZE).toArray(ValueLayout.JAVA_BYTE);
    memoryOf(out, ETC1.ENCODED_BLOCK_SIZE).set(BLOCK, 0, Etc1Block.encode(pixels, mask));
  }

  public static void decodeBlock(Buffer in, Buffer out) {
    byte[] pixels = Etc1Block.decode(memoryOf(in, ETC1.ENCODED_BLOCK_SIZE).get(BLOCK, 0));
    memoryOf(out, pixels.length).copyFrom(MemorySegment.ofArray(pixels));
  }

  public static int getEncodedDataSize(int width, int height) {
    return padded(width) * padded(height) / 2;
  }

  public static void encodeImage(
      Buffer in, int width, int height, int pixelSize, int stride, Buffer out) {
    MemorySegment image = imageOf(in, height, pixelSize, stride);
    MemorySegment blocks = memoryOf(out, getEncodedDataSize(width, height));
    int columns = padded(width) / 4;
    for (int block = 0; block < blocks.byteSize() / Long.BYTES; block++) {
      byte[] pixels = new byte[ETC1.DECODED_BLOCK_SIZE];
      int mask = 0;
      for (int pixel = 0; pixel < 16; pixel++) {
        long x = block % columns * 4L + pixel % 4;
        long y = block / columns * 4L + pixel / 4;
        if (x < width && y < height) {
          mask |= 1 << pixel;
          read(image.asSlice(y * stride + x * pixelSize, pixelSize), pixels, 3 * pixel);
        }
      }
      blocks.setAtIndex(BLOCK, block, Etc1Block.encode(pixels, mask));
    }
  }

  public static void decodeImage(
      Buffer in, Buffer out, int width, int height, int pixelSize, int stride) {
    MemorySegment image = imageOf(out, height, pixelSize, stride);
    MemorySegment blocks = memoryOf(in, getEncodedDataSize(width, height));
    int columns = padded(width) / 4;
    for (int block = 0; block < blocks.byteSize() / Long.BYTES; block++) {
      byte[] pixels = Etc1Block.decode(blocks.getAtIndex(BLOCK, block));
      for (int pixel = 0; pixel < 16; pixel++) {
        long x = block % columns * 4L + pixel % 4;
        long y = block / columns * 4L + pixel / 4;
        if (x < width && y < height) {
          write(pixels, 3 * pixel, image.asSlice(y * stride + x * pixelSize, pixelSize));
        }
      }
    }
  }

  public static void formatHeader(Buffer header, int width, int height) {
    ByteBuffer bytes = ByteBuffer.allocate(ETC1.ETC_PKM_HEADER_SIZE).putLong(MAGIC);
    IntStream.of(padded(width), padded(height), width, height)
        .forEach(side -> bytes.putChar((char) side));
    headerOf(header).copyFrom(MemorySegment.ofBuffer(bytes.flip()));
  }

  public static boolean isValid(Buffer header) {
    MemorySegment bytes = headerOf(header);
    return bytes.get(BLOCK, 0) == MAGIC
        && bytes.get(SIDE, WIDTH_AT - 4) == padded(getWidth(header))
        && bytes.get(SIDE, HEIGHT_AT - 4) == padded(getHeight(header));
  }

  public static int getWidth(Buffer header) {
    return headerOf(header).get(SIDE, WIDTH_AT);
  }

  public static int getHeight(Buffer header) {
    return headerOf(header).get(SIDE, HEIGHT_AT);
  }

  private static void read(MemorySegment pixel, byte[] to, int at) {
    if (pixel.byteSize() == 3) {
      MemorySegment.copy(pixel, ValueLayout.JAVA_BYTE, 0, to, at, 3);
    } else {
      int packed = pixel.get(ValueLayout.JAVA_CHAR_UNALIGNED, 0);
      to[at] = (byte) ((packed >> 11) * 255 / 31);
      to[at + 1] = (byte) ((packed >> 5 & 63) * 255 / 63);
      to[at + 2] = (byte) ((packed & 31) * 255 / 31);
    }
  }

  private static void write(byte[] from, int at, MemorySegment pixel) {
    if (pixel.byteSize() == 3) {
      MemorySegment.copy(from, at, pixel, ValueLayout.JAVA_BYTE, 0, 3);
    } else {
      int packed =
          ((from[at] & 0xf8) << 8) | ((from[at + 1] & 0xfc) << 3) | ((from[at + 2] & 0xf8) >> 3);
      pixel.set(ValueLayout.JAVA_CHAR_UNALIGNED, 0, (char) packed);
    }
  }

  private static int padded(int side) {
    return (side + 3) & ~3;
  }

  private static MemorySegment imageOf(Buffer buffer, int height, int pixelSize, int stride) {
    if (pixelSize != 2 && pixelSize != 3) {
      throw new IllegalArgumentException("pixelSize must be 2 or 3");
    }
    return memoryOf(buffer, (long) stride * height);
  }

  private static MemorySegment headerOf(Buffer buffer) {
    return memoryOf(buffer, ETC1.ETC_PKM_HEADER_SIZE);
  }

  private static MemorySegment memoryOf(Buffer buffer, long bytes) {
    MemorySegment memory = MemorySegment.ofBuffer(buffer);
    if (memory.byteSize() < bytes) {
      throw new IllegalArgumentException("The buffer's remaining data < " + bytes);
    }
    return memory.asSlice(0, bytes);
  }
}
