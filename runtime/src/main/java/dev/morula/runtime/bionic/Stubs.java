package dev.morula.runtime.bionic;

import android.system.OsConstants;
import dev.morula.runtime.sys.Libc;

/** Functions that are made at run time. Each puts a constant in a register, and jumps into C. */
public final class Stubs {
  private static final int SIZE = 32;
  private static final int PAGE = 64 * 1024;

  // The instructions of x86-64, as little-endian shorts.
  private static final short MOVE_TO_RDI = (short) 0xbf48;
  private static final short MOVE_TO_R10 = (short) 0xba49;
  private static final short MOVE_TO_R11 = (short) 0xbb49;
  private static final int JUMP_TO_R10 = 0xe2ff41;

  private static long next;
  private static long end;

  private Stubs() {}

  /** Calls the Java method that is exported under this name. */
  public static long exported(String name) {
    return make(MOVE_TO_R11, CMemory.lasting(name), "morula_enter_java");
  }

  /** Ends the process, with the name of what is missing. */
  public static long missing(String name) {
    return make(MOVE_TO_RDI, CMemory.lasting(name), "morula_missing");
  }

  /** Takes JNI's arguments, and calls a function that wants no {@code JNIEnv} and no class. */
  public static long critical(long function) {
    return make(MOVE_TO_RDI, function, "morula_critical");
  }

  private static synchronized long make(short move, long constant, String target) {
    if (next == end) {
      next =
          Libc.MMAP.callLong(
              0,
              PAGE,
              OsConstants.PROT_READ | OsConstants.PROT_WRITE | OsConstants.PROT_EXEC,
              OsConstants.MAP_PRIVATE | OsConstants.MAP_ANONYMOUS,
              -1,
              0);
      if (next < 0) {
        throw new OutOfMemoryError("No executable memory");
      }
      end = next + PAGE;
    }
    long stub = next;
    next += SIZE;
    CMemory.at(stub, SIZE)
        .putShort(move)
        .putLong(constant)
        .putShort(MOVE_TO_R10)
        .putLong(Bridge.symbol(target))
        .putInt(JUMP_TO_R10);
    return stub;
  }
}
