package dev.morula.protocol;

/** The requests that run something in the device's shell, on {@link RunFolder#shellSocket}. */
public final class ShellSocket {
  /** Runs the script in the first argument. */
  public static final String SCRIPT = "script";

  /** Runs the arguments as one command. */
  public static final String COMMAND = "command";

  private ShellSocket() {}

  /** One word to a shell, whatever it holds. */
  public static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
