package dev.morula.protocol.host;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;

/** The few system calls that the JDK has no API for, by their numbers on Linux x86-64. */
public enum Kernel {
  OPEN(2),
  CLOSE(3),
  GETSOCKOPT(55),
  KILL(62),
  FLOCK(73),
  CAPGET(125),
  CAPSET(126),
  PRCTL(157),
  EXIT_GROUP(231),
  LANDLOCK_CREATE_RULESET(444),
  LANDLOCK_ADD_RULE(445),
  LANDLOCK_RESTRICT_SELF(446);

  private static final int ARGUMENTS = 5;

  private static volatile Syscall syscall = Downcall::syscall;

  /** The C library's {@code syscall}. */
  public interface Syscall {
    /** Takes the number and five arguments, and gives the result or -errno. */
    long call(long... words);
  }

  private final int number;

  Kernel(int number) {
    this.number = number;
  }

  /** Memory for a struct. Use absolute positions only. */
  public static ByteBuffer struct(int size) {
    return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
  }

  /** Opens a file or a folder for this process alone, and returns the descriptor or -errno. */
  public static long open(Path file, int flags) {
    int closeOnExec = 02000000;
    byte[] name = file.toString().getBytes(UTF_8);
    return OPEN.call(struct(name.length + 1).put(0, name), flags | closeOnExec);
  }

  /** Returns the result, or -errno. An argument is a number, or a {@link #struct} to point to. */
  public long call(Object... arguments) {
    long[] words = new long[1 + ARGUMENTS];
    words[0] = number;
    for (int i = 0; i < arguments.length; i++) {
      words[1 + i] =
          arguments[i] instanceof ByteBuffer struct
              ? MemorySegment.ofBuffer(struct).address()
              : ((Number) arguments[i]).longValue();
    }
    try {
      return syscall.call(words);
    } finally {
      Reference.reachabilityFence(arguments);
    }
  }

  /** Spares a process that has its own way to the C library the time to link another. */
  public static void callThrough(Syscall own) {
    syscall = own;
  }

  /** As {@link #call}, but a failure is thrown. */
  public long check(Object... arguments) throws IOException {
    long result = call(arguments);
    if (result < 0) {
      throw new IOException(
          "The system call "
              + name().toLowerCase(Locale.ROOT)
              + " failed with errno "
              + -result
              + ".");
    }
    return result;
  }

  /**
   * Ends this process at once, with no shutdown hooks. The JVM's own exit first waits 300 ms for
   * any thread that is in a system call, such as one that reads a pipe or waits for a child.
   */
  public static void exit(int status) {
    System.out.flush();
    System.err.flush();
    EXIT_GROUP.call(status);
  }

  /** Stops a process, or lets a stopped one go on. One that is gone is no error. */
  public static void setStopped(long pid, boolean stopped) {
    int sigcont = 18;
    int sigstop = 19;
    KILL.call(pid, stopped ? sigstop : sigcont);
  }

  private static final class Downcall {
    @SuppressWarnings("restricted")
    private static final MethodHandle SYSCALL =
        Linker.nativeLinker()
            .downcallHandle(
                Linker.nativeLinker().defaultLookup().findOrThrow("syscall"),
                FunctionDescriptor.of(
                    JAVA_LONG,
                    Collections.nCopies(1 + ARGUMENTS, JAVA_LONG).toArray(new MemoryLayout[0])),
                Linker.Option.captureCallState("errno"));

    static long syscall(long... w) {
      ByteBuffer errno = struct(Integer.BYTES);
      try {
        long result =
            (long)
                SYSCALL.invokeExact(
                    MemorySegment.ofBuffer(errno), w[0], w[1], w[2], w[3], w[4], w[5]);
        return result == -1 ? -errno.getInt(0) : result;
      } catch (Throwable e) {
        throw new LinkageError("Cannot make system call " + w[0], e);
      }
    }
  }
}
