package dev.morula.runtime.gl;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.morula.protocol.host.Mesa;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.sys.Libc;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Calls the driver's functions. On x86-64 integers and floats travel apart, and a function ignores
 * what it was not promised, so one call with enough of each fits them all.
 */
@SuppressWarnings("restricted")
public final class Driver {
  static final int MAX_INTEGERS = 15;
  static final int MAX_FLOATS = 8;

  /** The most arguments of a function that takes a pointer. */
  static final int MAX_WITH_POINTERS = 11;

  static final float[] NO_FLOATS = new float[MAX_FLOATS];
  private static final Map<String, Long> FUNCTIONS = new ConcurrentHashMap<>();

  private static volatile boolean loaded;

  private static final class Library {
    static final MethodHandle CALL =
        Linker.nativeLinker()
            .downcallHandle(
                FunctionDescriptor.of(
                    JAVA_LONG,
                    Stream.concat(
                            Collections.nCopies(MAX_INTEGERS, JAVA_LONG).stream(),
                            Collections.nCopies(MAX_FLOATS, JAVA_FLOAT).stream())
                        .toArray(MemoryLayout[]::new)));

    static final long GET_PROC_ADDRESS = open();

    private static long open() {
      // Every host then draws the same pixels, and none of its folders is written to.
      Map.of(
              "__EGL_VENDOR_LIBRARY_FILENAMES", Mesa.find().orElseThrow().toString(),
              "LIBGL_ALWAYS_SOFTWARE", "true",
              "MESA_SHADER_CACHE_DISABLE", "true")
          .forEach(
              (name, value) -> Libc.SETENV.call(CMemory.lasting(name), CMemory.lasting(value), 1));
      long address =
          SymbolLookup.libraryLookup("libEGL.so.1", Arena.global())
              .findOrThrow("eglGetProcAddress")
              .address();
      loaded = true;
      return address;
    }
  }

  /** The garbage collector waits while such a call lasts, as it does on ART. */
  private static final class Pinning {
    static final MethodHandle CALL =
        Linker.nativeLinker()
            .downcallHandle(
                FunctionDescriptor.of(
                    JAVA_LONG,
                    Collections.nCopies(MAX_WITH_POINTERS, ADDRESS).toArray(MemoryLayout[]::new)),
                Linker.Option.critical(/* allowHeapAccess= */ true));
  }

  private Driver() {}

  /** Until it is, no thread has a context. */
  static boolean isLoaded() {
    return loaded;
  }

  /** Zero if there is no driver, or it lacks the function. */
  public static long find(String name) {
    return FUNCTIONS.computeIfAbsent(
        name,
        _ ->
            Mesa.find().isEmpty()
                ? 0
                : call(
                    Library.GET_PROC_ADDRESS,
                    Arrays.copyOf(new long[] {CMemory.lasting(name)}, MAX_INTEGERS),
                    NO_FLOATS));
  }

  static long require(String name) {
    long function = find(name);
    if (function == 0) {
      throw Unsupported.of(loaded ? name : "OpenGL ES without a driver. " + Mesa.ADVICE);
    }
    return function;
  }

  static long call(String name, long... arguments) {
    return call(require(name), Arrays.copyOf(arguments, MAX_INTEGERS), NO_FLOATS);
  }

  /** Calls a function that tells whether it has succeeded. */
  static boolean does(String name, long... arguments) {
    return (byte) call(name, arguments) != 0;
  }

  static long call(long function, long[] i, float[] f) {
    try {
      return (long)
          Library.CALL.invokeExact(
              MemorySegment.ofAddress(function),
              i[0],
              i[1],
              i[2],
              i[3],
              i[4],
              i[5],
              i[6],
              i[7],
              i[8],
              i[9],
              i[10],
              i[11],
              i[12],
              i[13],
              i[14],
              f[0],
              f[1],
              f[2],
              f[3],
              f[4],
              f[5],
              f[6],
              f[7]);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  /** Calls with memory of the Java heap, which is not copied. An integer is given as an address. */
  static long call(long function, MemorySegment[] p) {
    try {
      return (long)
          Pinning.CALL.invokeExact(
              MemorySegment.ofAddress(function),
              p[0],
              p[1],
              p[2],
              p[3],
              p[4],
              p[5],
              p[6],
              p[7],
              p[8],
              p[9],
              p[10]);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }
}
