package dev.morula.runtime.gl;

import dev.morula.runtime.sys.NativeBuffer;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** A method that the linker has bound, from the text by which it names that. */
record Signature(String owner, String name, MethodType type) {
  static Signature of(String method) {
    int dot = method.indexOf('.');
    int open = method.indexOf('(');
    return new Signature(
        method.substring(0, dot),
        method.substring(dot + 1, open),
        MethodType.fromMethodDescriptorString(
            method.substring(open), Signature.class.getClassLoader()));
  }

  /** The part of an array of primitives that begins at an element. */
  static MemorySegment tailOf(Object array, int offset) {
    MemorySegment whole =
        switch (array) {
          case byte[] bytes -> MemorySegment.ofArray(bytes);
          case short[] shorts -> MemorySegment.ofArray(shorts);
          case int[] ints -> MemorySegment.ofArray(ints);
          case long[] longs -> MemorySegment.ofArray(longs);
          case float[] floats -> MemorySegment.ofArray(floats);
          case boolean[] booleans -> {
            byte[] copy = new byte[booleans.length];
            for (int i = 0; i < copy.length; i++) {
              copy[i] = (byte) (booleans[i] ? 1 : 0);
            }
            yield MemorySegment.ofArray(copy);
          }
          default -> throw new IllegalArgumentException(array.getClass().getName());
        };
    if (offset < 0 || offset > Array.getLength(array)) {
      throw new IllegalArgumentException(offset < 0 ? "offset < 0" : "length - offset < needed");
    }
    return whole.asSlice(offset * whole.maxByteAlignment());
  }

  /** C's result, as the method's primitive type. */
  @Nullable Object box(long result) {
    Class<?> returned = type.returnType();
    if (returned == boolean.class) {
      return (byte) result != 0;
    } else if (returned == int.class) {
      return (int) result;
    } else if (returned == long.class) {
      return result;
    }
    return returned == String.class && result != 0 ? NativeBuffer.stringAt(result) : null;
  }
}
