package dev.morula.device.internal.main;

import dev.morula.protocol.launch.JvmOptions;

/** The words that init's JVM and its owner exchange. */
public final class Control {
  /** The line that reports a complete boot. */
  public static final String BOOTED = "booted";

  /** What precedes the reason for a failure. */
  public static final String FAILED = "failed: ";

  /** What precedes a sentence that the user should see, though the boot goes on. */
  public static final String NOTICE = "notice: ";

  /** The flag of init's JVM that asks for the sandbox. */
  public static final String SANDBOX = "-D" + JvmOptions.SANDBOX + "=true";

  /** The byte on standard input that lets the device outlive its owner. */
  public static final int DETACH = 'd';

  /** The value of the port argument that leaves the choice to adbd. */
  public static final int FIRST_FREE_PORT = -1;

  /** Prints init's pid, adbd's port, whether the boot is complete, and the viewer's URL. */
  public static final String STATUS = "status";

  /** Stops the device. It has no answer but the end of the connection. */
  public static final String STOP = "stop";

  /** Does nothing until the end of the connection tells that the device has stopped. */
  public static final String WAIT = "wait";

  /** Erases all apps and data, and answers when the framework has booted again. */
  public static final String RESET = "reset";

  /** Saves the storage under the name that follows, and answers as {@link #RESET} does. */
  public static final String SAVE = "save";

  /** Restores the snapshot whose name follows, and answers as {@link #RESET} does. */
  public static final String RESTORE = "restore";

  /** Runs a shell with a prompt. */
  public static final String INTERACTIVE = "interactive";

  private Control() {}
}
