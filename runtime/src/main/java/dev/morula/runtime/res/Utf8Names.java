package dev.morula.runtime.res;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.runtime.sys.NativeBuffer;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;

/**
 * Lets a file's name reach the native library as UTF-8.
 *
 * <p>The library asks JNI for a string's bytes. ART gives it four for a character beyond U+FFFF,
 * and the JVM six. So, for a call with such a name, the calling thread gets a table of JNI's
 * functions in which that one answers as ART's does.
 */
final class Utf8Names {
  /** A call of a native method. */
  interface Call<T, E extends Exception> {
    T make() throws E;
  }

  private Utf8Names() {}

  static boolean differs(String name) {
    return name.codePointCount(0, name.length()) != name.length();
  }

  static <T, E extends Exception> T passing(String name, Call<T, E> call) throws E {
    if (!differs(name)) {
      return call.make();
    }
    MemorySegment environment = Jni.environment();
    MemorySegment usual = environment.get(ADDRESS, 0);
    environment.set(ADDRESS, 0, Jni.AS_ART);
    try {
      return call.make();
    } finally {
      environment.set(ADDRESS, 0, usual);
    }
  }

  /** Rewrites each pair of surrogates in a C string as the one character that it stands for. */
  static void joinSurrogates(ByteBuffer text) {
    int to = 0;
    int from = 0;
    while (text.get(from) != 0) {
      if (isSurrogate(text, from, 0xa0) && isSurrogate(text, from + 3, 0xb0)) {
        byte[] joined =
            new String(new char[] {charAt(text, from), charAt(text, from + 3)}).getBytes(UTF_8);
        text.put(to, joined);
        to += joined.length;
        from += 6;
      } else {
        text.put(to++, text.get(from++));
      }
    }
    text.put(to, (byte) 0);
  }

  private static boolean isSurrogate(ByteBuffer text, int at, int half) {
    return text.get(at) == (byte) 0xed && (text.get(at + 1) & 0xf0) == half;
  }

  private static char charAt(ByteBuffer text, int at) {
    return (char) (0xd000 | ((text.get(at + 1) & 0x3f) << 6) | (text.get(at + 2) & 0x3f));
  }

  /** Loaded by the first such name. */
  @SuppressWarnings("restricted")
  private static final class Jni {
    // From jni.h.
    private static final int GET_ENV = 6;
    private static final int GET_STRING_UTF_CHARS = 169;
    private static final int FUNCTIONS = 236;
    private static final int VERSION = 0x00010008;

    private static final FunctionDescriptor THREE_ARGUMENTS =
        FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG);
    private static final MethodHandle DOWNCALL =
        Linker.nativeLinker().downcallHandle(THREE_ARGUMENTS);
    private static final MemorySegment VM = virtualMachine();
    private static final MemorySegment USUAL = tableOf(environment(), FUNCTIONS);
    private static final MemorySegment AS_ART = asArt();

    private static MemorySegment virtualMachine() {
      Arena arena = Arena.global();
      MemorySegment found = arena.allocate(ADDRESS, 2);
      call(
          SymbolLookup.libraryLookup("libjvm.so", arena).findOrThrow("JNI_GetCreatedJavaVMs"),
          found.address(),
          1,
          found.address() + ADDRESS.byteSize());
      return found.get(ADDRESS, 0).reinterpret(ADDRESS.byteSize());
    }

    /** This thread's {@code JNIEnv}, which begins with the address of its table. */
    static MemorySegment environment() {
      try (Arena arena = Arena.ofConfined()) {
        MemorySegment found = arena.allocate(ADDRESS);
        call(
            tableOf(VM, GET_ENV + 1).getAtIndex(ADDRESS, GET_ENV),
            VM.address(),
            found.address(),
            VERSION);
        return found.get(ADDRESS, 0).reinterpret(ADDRESS.byteSize());
      }
    }

    private static MemorySegment tableOf(MemorySegment object, int functions) {
      return object.get(ADDRESS, 0).reinterpret(functions * ADDRESS.byteSize());
    }

    private static MemorySegment asArt() {
      MethodHandle ours;
      try {
        ours =
            MethodHandles.lookup()
                .findStatic(Jni.class, "getStringUtfChars", THREE_ARGUMENTS.toMethodType());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Cannot find our own method", e);
      }
      MemorySegment table = Arena.global().allocate(ADDRESS, FUNCTIONS).copyFrom(USUAL);
      table.setAtIndex(
          ADDRESS,
          GET_STRING_UTF_CHARS,
          Linker.nativeLinker().upcallStub(ours, THREE_ARGUMENTS, Arena.global()));
      return table;
    }

    @SuppressWarnings("UnusedMethod") // The library calls it.
    private static long getStringUtfChars(long environment, long string, long isCopy) {
      long text =
          call(USUAL.getAtIndex(ADDRESS, GET_STRING_UTF_CHARS), environment, string, isCopy);
      if (text != 0) {
        joinSurrogates(NativeBuffer.view(text, Integer.MAX_VALUE - Long.BYTES));
      }
      return text;
    }

    private static long call(MemorySegment function, long first, long second, long third) {
      try {
        return (long) DOWNCALL.invokeExact(function, first, second, third);
      } catch (Throwable e) {
        throw new LinkageError("Cannot call JNI", e);
      }
    }
  }
}
