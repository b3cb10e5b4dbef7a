package dev.morula.protocol.host;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;

/** Linux's way for a thread to give up access, for itself and for all that it starts. */
public record Landlock(int version) {
  /** The first version that can forbid truncating a file. It came with Linux 6.2. */
  private static final int OLDEST = 3;

  private static final int WITH_SCOPES = 6;
  private static final int WITH_UNIX_SOCKETS = 9;

  private static final long EXECUTE = 1;
  private static final long WRITE_FILE = 1 << 1;
  private static final long READ_FILE = 1 << 2;
  private static final long READ_DIR = 1 << 3;
  private static final long MAKE_DEVICES = (1 << 6) | (1 << 11);
  private static final long TRUNCATE = 1 << 14;
  private static final long RESOLVE_UNIX = 1 << 16;
  private static final long OF_A_FILE = EXECUTE | WRITE_FILE | READ_FILE | TRUNCATE;
  private static final long SCOPE_ABSTRACT_SOCKETS_AND_SIGNALS = 3;

  private static final int ASK_VERSION = 1;
  private static final int RULE_PATH_BENEATH = 1;
  private static final int O_PATH = 010000000;
  private static final int PR_SET_NO_NEW_PRIVS = 38;

  /** Its version is 0 if the kernel has none, or a container hides it. */
  public static Landlock ofThisKernel() {
    return new Landlock((int) Math.max(0, Kernel.LANDLOCK_CREATE_RULESET.call(0, 0, ASK_VERSION)));
  }

  /** Throws if it cannot keep a process from the host's files. */
  public void require() throws IOException {
    if (version < OLDEST) {
      throw new IOException(
          "The sandbox needs Landlock "
              + OLDEST
              + " or later, which came with Linux 6.2, and "
              + (version == 0
                  ? "this kernel has none, or it is switched off or hidden by a container."
                  : "this kernel has Landlock " + version + "."));
    }
  }

  public boolean confinesSignals() {
    return version >= WITH_SCOPES;
  }

  public boolean confinesUnixSockets() {
    return version >= WITH_UNIX_SOCKETS;
  }

  /**
   * Leaves the calling thread only these files and folders. Those that do not exist are skipped.
   */
  public void restrictThisThread(Collection<Path> readable, Collection<Path> writable)
      throws IOException {
    require();
    long all = ((TRUNCATE << 1) - 1) | (confinesUnixSockets() ? RESOLVE_UNIX : 0);
    ByteBuffer handled =
        Kernel.struct(3 * Long.BYTES)
            .putLong(0, all)
            .putLong(2 * Long.BYTES, confinesSignals() ? SCOPE_ABSTRACT_SOCKETS_AND_SIGNALS : 0);
    long rules = Kernel.LANDLOCK_CREATE_RULESET.check(handled, handled.capacity(), 0);
    try {
      for (Path path : readable) {
        allow(rules, path, EXECUTE | READ_FILE | READ_DIR);
      }
      for (Path path : writable) {
        allow(rules, path, all & ~MAKE_DEVICES);
      }
      Kernel.PRCTL.check(PR_SET_NO_NEW_PRIVS, 1);
      Kernel.LANDLOCK_RESTRICT_SELF.check(rules, 0);
    } finally {
      Kernel.CLOSE.call(rules);
    }
  }

  private static void allow(long rules, Path path, long access) throws IOException {
    long file = Kernel.open(path, O_PATH);
    if (file < 0) {
      return;
    }
    try {
      ByteBuffer rule =
          Kernel.struct(Long.BYTES + Integer.BYTES)
              .putLong(0, Files.isDirectory(path) ? access : access & OF_A_FILE)
              .putInt(Long.BYTES, (int) file);
      Kernel.LANDLOCK_ADD_RULE.check(rules, RULE_PATH_BENEATH, rule, 0);
    } finally {
      Kernel.CLOSE.call(file);
    }
  }
}
