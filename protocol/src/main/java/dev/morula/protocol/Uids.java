package dev.morula.protocol;

/** Android's uids, as {@code android.os.Process} has them. */
public final class Uids {
  public static final int ROOT = 0;
  public static final int SYSTEM = 1000;
  public static final int SHELL = 2000;

  /** A caller that the device cannot vouch for. */
  public static final int NOBODY = 9999;

  private static final int PER_USER = 100_000;

  private Uids() {}

  /** Whether the uid is one of the system's own, the shell's among them. */
  public static boolean isCore(int uid) {
    return uid >= 0 && uid % PER_USER < NOBODY;
  }
}
