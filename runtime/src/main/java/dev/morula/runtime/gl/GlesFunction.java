package dev.morula.runtime.gl;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.util.Objects.requireNonNull;

import android.opengl.GLES10;
import android.opengl.GLES10Ext;
import android.opengl.GLES11;
import android.opengl.GLES11Ext;
import android.opengl.GLES20;
import android.opengl.GLES30;
import android.opengl.GLES31;
import android.opengl.GLES31Ext;
import android.opengl.GLES32;
import com.google.android.gles_jni.GLImpl;
import dev.morula.runtime.link.Binds;
import dev.morula.runtime.sys.NativeBuffer;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of Android's Java methods of OpenGL ES. Its parameters are C's, but for these rules: an array
 * and the offset after it are one pointer, an array of strings is a count and a pointer, and a
 * returned string is written to a buffer, whose size and length C takes after the leading integers.
 */
@Binds({
  GLES10.class,
  GLES10Ext.class,
  GLES11.class,
  GLES11Ext.class,
  GLES20.class,
  GLES30.class,
  GLES31.class,
  GLES31Ext.class,
  GLES32.class,
  GLImpl.class
})
public final class GlesFunction {
  private static final Map<String, GlesFunction> ALL = new ConcurrentHashMap<>();

  /** Android's own bindings throw for these. */
  private static final Pattern UNIMPLEMENTED =
      Pattern.compile(
          "gl(DebugMessage(Callback|Insert)|GetDebugMessage|PushDebugGroup|(Get)?Object(Ptr)?Label|GetPointerv).*");

  private static final Pattern TAKES_NULL =
      Pattern.compile(
          "gl(Tex(Sub)?Image|BufferData|DebugMessageControl|Get(Active|Attached|Sync|ProgramBinary|ProgramResource|ShaderSource|TransformFeedback)).*");

  /** No query's answer is longer, unless the caller has given its size. */
  private static final int LONGEST_ANSWER = 16 * 1024;

  private static final int LONGEST_TEXT = 1 << 20;
  private static final long UNTOUCHED = 0x5a5a_a5a5_3c3c_c3c3L;

  private final Signature signature;
  private final String name;
  private final Class<?>[] types;

  /**
   * Whether the driver keeps the pointer. Java then passes the buffer's size too, which C lacks.
   */
  private final boolean keepsPointer;

  private final boolean writes;
  private final boolean takesNull;
  private final boolean returnsText;
  private final boolean needsArena;
  private final boolean unimplemented;
  private final ToLongFunction<@Nullable Object[]> needed;
  private long address;

  private GlesFunction(String method) {
    signature = Signature.of(method);
    keepsPointer = signature.name().endsWith("Bounds");
    name =
        signature
            .name()
            .replaceAll("^_|Bounds$", "")
            .replaceFirst("^gl(Get)?TexGen[fix]v?$", "$0OES");
    types = signature.type().parameterArray();
    writes = name.startsWith("glGe") || name.startsWith("glQuery");
    takesNull = TAKES_NULL.matcher(name).matches();
    returnsText = signature.type().returnType() == String.class && !name.startsWith("glGetString");
    needsArena =
        writes || Stream.of(types).anyMatch(it -> it == String.class || it == String[].class);
    unimplemented =
        UNIMPLEMENTED.matcher(name).matches()
            || (writes && types.length > 0 && types[types.length - 1] == byte.class);
    needed = Room.neededBy(name);
  }

  public static @Nullable Object call(String method, @Nullable Object[] arguments) {
    GlesFunction function = ALL.get(method);
    return (function != null ? function : ALL.computeIfAbsent(method, GlesFunction::new))
        .call(arguments);
  }

  private @Nullable Object call(@Nullable Object[] arguments) {
    if (unimplemented) {
      throw new UnsupportedOperationException("not yet implemented");
    } else if (!Driver.isLoaded() || name.equals("nativeClassInit")) {
      // As on a phone, a call with no context does nothing.
      return returnsText ? "" : signature.box(0);
    } else if (name.equals("glGetBufferPointerv")) {
      return mapped((Integer) requireNonNull(arguments[0]));
    }
    try (Arena arena = needsArena ? Arena.ofConfined() : null) {
      return new Call(arena).make(arguments);
    } finally {
      Reference.reachabilityFence(arguments);
    }
  }

  private static @Nullable Buffer mapped(int target) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment answer = arena.allocate(JAVA_LONG, 2);
      Driver.call("glGetBufferPointerv", target, GLES30.GL_BUFFER_MAP_POINTER, answer.address());
      Driver.call(
          "glGetBufferParameteri64v",
          target,
          GLES30.GL_BUFFER_MAP_LENGTH,
          answer.address() + Long.BYTES);
      return view(answer.getAtIndex(JAVA_LONG, 0), answer.getAtIndex(JAVA_LONG, 1));
    }
  }

  private static @Nullable Buffer view(long address, long length) {
    return address == 0 ? null : NativeBuffer.view(address, (int) length);
  }

  /** The arguments of one call, as C takes them. */
  private final class Call {
    private final @Nullable Arena arena;
    private final long[] integers = new long[Driver.MAX_INTEGERS];
    private float[] floats = Driver.NO_FLOATS;
    private int integerCount;
    private int floatCount;
    private boolean hasPointer;

    /** Those in the Java heap, each at its place among the integers. */
    private MemorySegment @Nullable [] pinned;

    private List<Runnable> afterwards = List.of();

    Call(@Nullable Arena arena) {
      this.arena = arena;
    }

    @Nullable Object make(@Nullable Object[] arguments) {
      for (int i = 0; i < types.length - (keepsPointer ? 1 : 0); i++) {
        Object argument = arguments[i];
        if (types[i].isPrimitive()) {
          addPrimitive(requireNonNull(argument));
        } else if (types[i] == String.class || types[i] == String[].class) {
          addText(argument);
        } else {
          int offset = types[i].isArray() ? (Integer) requireNonNull(arguments[++i]) : 0;
          addPointer(argument, offset, hasPointer ? 0 : needed.applyAsLong(arguments));
        }
      }
      MemorySegment text = returnsText ? addTextBuffer() : null;
      long result = invoke();
      afterwards.forEach(Runnable::run);
      if (signature.type().returnType() == Buffer.class) {
        return view(result, integers[2]);
      }
      return text != null ? text.getString(0) : signature.box(result);
    }

    private void add(long integer) {
      integers[integerCount++] = integer;
    }

    private void addPrimitive(Object argument) {
      if (argument instanceof Integer value) {
        add(value);
      } else if (argument instanceof Float value) {
        floats = floatCount == 0 ? new float[Driver.MAX_FLOATS] : floats;
        floats[floatCount++] = value;
      } else {
        add(
            argument instanceof Boolean value
                ? (value ? 1 : 0)
                : name.equals("glColor4ub")
                    ? Byte.toUnsignedInt((Byte) argument)
                    : ((Number) argument).longValue());
      }
    }

    private void addText(@Nullable Object argument) {
      Arena memory = requireNonNull(arena);
      if (argument == null) {
        throw new IllegalArgumentException("string == null");
      } else if (argument instanceof String text && !name.equals("glShaderSource")) {
        add(memory.allocateFrom(text).address());
      } else {
        String[] texts =
            argument instanceof String[] several ? several : new String[] {(String) argument};
        add(texts.length);
        add(
            memory
                .allocateFrom(
                    JAVA_LONG,
                    Stream.of(texts).mapToLong(it -> memory.allocateFrom(it).address()).toArray())
                .address());
      }
    }

    private MemorySegment addTextBuffer() {
      int leading = (int) Stream.of(types).takeWhile(Class::isPrimitive).count();
      int room = name.matches(".*(Log|Source)") ? LONGEST_TEXT : LONGEST_ANSWER;
      System.arraycopy(integers, leading, integers, leading + 2, integerCount - leading);
      integers[leading] = room;
      integers[leading + 1] = 0;
      integerCount += 2;
      MemorySegment text = requireNonNull(arena).allocate(room);
      add(text.address());
      return text;
    }

    private void addPointer(@Nullable Object argument, int offset, long bytes) {
      hasPointer = true;
      if (argument == null) {
        if (!takesNull) {
          throw new IllegalArgumentException("params == null");
        }
        add(0);
        return;
      }
      MemorySegment memory =
          argument instanceof Buffer buffer
              ? MemorySegment.ofBuffer(buffer)
              : Signature.tailOf(argument, offset);
      if (memory.byteSize() < bytes) {
        throw tooShort(argument);
      } else if (keepsPointer && !memory.isNative()) {
        throw new IllegalArgumentException("Must use a native order direct Buffer");
      } else if (writes && (returnsText || memory.byteSize() < LONGEST_ANSWER)) {
        addAnswer(argument, offset, memory);
      } else if (memory.isNative()) {
        add(memory.address());
      } else {
        pinned = pinned != null ? pinned : new MemorySegment[Driver.MAX_WITH_POINTERS];
        pinned[integerCount++] = memory;
      }
    }

    /**
     * The driver writes to a copy with room to spare, so too short an array is an error, not harm.
     */
    private void addAnswer(Object argument, int offset, MemorySegment memory) {
      long size = memory.byteSize();
      MemorySegment copy =
          requireNonNull(arena).allocate(size + LONGEST_ANSWER, Long.BYTES).copyFrom(memory);
      copy.set(JAVA_LONG_UNALIGNED, size, UNTOUCHED);
      add(copy.address());
      afterwards = new ArrayList<>(afterwards);
      afterwards.add(
          () -> {
            if (copy.get(JAVA_LONG_UNALIGNED, size) != UNTOUCHED) {
              throw tooShort(argument);
            }
            memory.copyFrom(copy.asSlice(0, size));
            for (int i = 0; argument instanceof boolean[] booleans && i < size; i++) {
              booleans[offset + i] = copy.get(JAVA_BYTE, i) != 0;
            }
          });
    }

    private long invoke() {
      address = address != 0 ? address : Driver.require(name);
      MemorySegment[] pointers = pinned;
      if (pointers == null) {
        return Driver.call(address, integers, floats);
      }
      for (int i = 0; i < pointers.length; i++) {
        pointers[i] = pointers[i] != null ? pointers[i] : MemorySegment.ofAddress(integers[i]);
      }
      return Driver.call(address, pointers);
    }
  }

  private static IllegalArgumentException tooShort(Object argument) {
    return new IllegalArgumentException(
        (argument instanceof Buffer ? "remaining()" : "length - offset") + " < needed");
  }
}
