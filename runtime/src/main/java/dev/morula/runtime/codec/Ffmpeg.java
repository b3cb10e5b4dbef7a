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
  static final int AVERROR_EOF = -0x20464f45;
  static final int AVERROR_AGAIN = -11;

  /** As in {@code Libc}, one handle serves all: a function reads the arguments that it has. */
  private static final int ARGUMENTS = 10;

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

  /** The zeros that FFmpeg wants after the bytes that it parses. */
  private static final int PADDING = 64;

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
      UnsupportedOperationException absent = Unsupported.of("sound and video without FFmpeg");
      throw new UnsupportedOperationException(
          absent.getMessage()
              + ", which needs glibc 2.35 and 'morula image --codecs': "
              + e.getMessage(),
          e);
    }
    call("av_log_set_level", AV_LOG_QUIET);
  }

  private static SymbolLookup open() {
    return UserCache.FFMPEG_LIBRARIES.stream()
        .map(name -> SymbolLookup.libraryLookup(UserCache.ffmpeg().resolve(name), Arena.global()))
        .reduce(SymbolLookup::or)
        .orElseThrow();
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
    checked((int) call(function, arguments));
  }

  /** Throws for a result that is an error. */
  static void checked(int result) throws IOException {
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

  /** A copy of the bytes that a pointer and the int after it name. */
  static byte[] arrayAt(long address) {
    return bytesAt(longAt(address), intAt(address + Long.BYTES)).toArray(ValueLayout.JAVA_BYTE);
  }

  /** Gives a structure such a pointer and int. FFmpeg frees the copy with it. */
  static void setArray(long address, byte[] content) {
    if (content.length > 0) {
      long copy = call("av_mallocz", content.length + PADDING);
      bytesAt(copy, content.length).copyFrom(MemorySegment.ofArray(content));
      setLong(address, copy);
      setInt(address + Long.BYTES, content.length);
    }
  }

  /** Gives an empty packet a copy of some bytes. */
  static void fill(long packet, byte[] content) throws IOException {
    check("av_new_packet", packet, content.length);
    bytesAt(longAt(packet + Offsets.Packet.DATA), content.length)
        .copyFrom(MemorySegment.ofArray(content));
  }
}
