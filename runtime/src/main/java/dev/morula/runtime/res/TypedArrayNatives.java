package dev.morula.runtime.res;

import static java.util.Objects.requireNonNull;

import android.content.res.TypedArray;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;

/**
 * Android fills a TypedArray through the addresses of its arrays, which move on a JVM. The
 * framework always fills the array that the thread has just sized, so that one is remembered
 * instead.
 */
@Serves(TypedArray.class)
public final class TypedArrayNatives {
  /** {@code TypedArray.STYLE_NUM_ENTRIES}. */
  private static final int INTS_PER_VALUE = 7;

  private static final ThreadLocal<TypedArray> SIZED = new ThreadLocal<>();

  private TypedArrayNatives() {}

  public static void resize(TypedArray array, int length) {
    mLength(array, length);
    int[] data = mData(array);
    if (data == null || data.length < length * INTS_PER_VALUE) {
      mData(array, new int[length * INTS_PER_VALUE]);
      mIndices(array, new int[length + 1]);
    }
    SIZED.set(array);
  }

  static TypedArray beingFilled() {
    return requireNonNull(SIZED.get());
  }

  @Hidden(TypedArray.class)
  static native int[] mData(TypedArray array);

  @Hidden(TypedArray.class)
  private static native void mData(TypedArray array, int[] data);

  @Hidden(TypedArray.class)
  static native int[] mIndices(TypedArray array);

  @Hidden(TypedArray.class)
  private static native void mIndices(TypedArray array, int[] indices);

  @Hidden(TypedArray.class)
  private static native void mLength(TypedArray array, int length);
}
