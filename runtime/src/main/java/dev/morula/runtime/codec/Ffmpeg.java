package dev.morula.runtime.codec;

import static java.util.Objects.requireNonNull;

import dev.morula.protocol.folder.UserCache;
import dev.morula.runtime.link.Unsupported;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Calls FFmpeg's C functions, and reads its structures. */
@SuppressWarnings("restricted")
final class Ffmpeg {
  /** As in {@code Libc}, one handle serves all: a function reads the arguments that it has. */
  private static final int ARGUMENTS = 7;

  private static final MethodHandle DOWNCALL =
      java.lang.foreign.Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.of(
                  ValueLayout.JAVA_LONG,
                  Collections.nCopies(ARGUMENTS, ValueLayout.JAVA_LONG)
                      .toArray(MemoryLayout[]::new)))
          .asSpreader(long[].class, ARGUMENTS);

  private static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);
  private static final int AV_LOG_QUIET = -8;
  private static final Map<String, MemorySegment> FUNCTIONS = new ConcurrentHashMap<>();
  private static volatile @Nullable SymbolLookup libraries;

  private Ffmpeg() {}

  /** Loads the libraries, fetching them if need be. */
  static synchronized void load() {
    if (libraries != null) {
      return;
    }
    try {
      try {
        libraries = open();
      } catch (IllegalArgumentException notFetched) {
        CodecFetcher.request();
        libraries = open();
      }
    } catch (IllegalArgumentException | IllegalStateException e) {
      UnsupportedOperationException absent = Unsupported.of("sound files without FFmpeg");
      throw new UnsupportedOperationException(
          absent.getMessage()
              + ", which needs glibc 2.35 and 'morula image --codecs': "
              + e.getMessage(),
          e);
    }
    call("av_log_set_level", AV_LOG_QUIET);
  }

  /** The last library finds the functions of those that it needs. */
  private static SymbolLookup open() {
    return UserCache.FFMPEG_LIBRARIES.stream()
        .map(name -> SymbolLookup.libraryLookup(UserCache.ffmpeg().resolve(name), Arena.global()))
        .toList()
        .getLast();
  }

  /** Each argument is a number, a segment or a string. */
  static long call(String function, Object... arguments) {
    MemorySegment address =
        FUNCTIONS.computeIfAbsent(function, requireNonNull(libraries)::findOrThrow);
    try (Arena strings = Arena.ofConfined()) {
      long[] words = new long[ARGUMENTS];
      for (int i = 0; i < arguments.length; i++) {
        words[i] =
            switch (arguments[i]) {
              case String text -> strings.allocateFrom(text).address();
              case MemorySegment segment -> segment.address();
              default -> ((Number) arguments[i]).longValue();
            };
      }
      return (long) DOWNCALL.invokeExact(address, words);
    } catch (Throwable e) {
      throw new IllegalStateException(function, e);
    }
  }

  /** Calls a function whose negative result is an error. */
  static void check(String function, Object... arguments) throws IOException {
    int result = (int) call(function, arguments);
    if (result < 0) {
      try (Arena arena = Arena.ofConfined()) {
        MemorySegment text = arena.allocate(128);
        call("av_strerror", result, text, text.byteSize());
        throw new IOException(text.getString(0));
      }
    }
  }

  /** Calls a function that takes the address of a pointer, to free what that points to. */
  static void free(String function, long pointer) {
    try (Arena arena = Arena.ofConfined()) {
      call(function, arena.allocateFrom(ValueLayout.JAVA_LONG, pointer));
    }
  }

  static int intAt(long address) {
    return MEMORY.get(ValueLayout.JAVA_INT, address);
  }

  static long longAt(long address) {
    return MEMORY.get(ValueLayout.JAVA_LONG, address);
  }

  static String stringAt(long address) {
    return MEMORY.getString(address);
  }

  static MemorySegment bytesAt(long address, int size) {
    return MEMORY.asSlice(address, size);
  }

  static void setInt(long address, int value) {
    MEMORY.set(ValueLayout.JAVA_INT, address, value);
  }

  static void setLong(long address, long value) {
    MEMORY.set(ValueLayout.JAVA_LONG, address, value);
  }
}
