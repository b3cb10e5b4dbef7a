package dev.morula.server.apps.process;

/** A part of the system that keeps something in app processes. */
public interface ProcessListener {
  /** The process has been given its application, and can take work. */
  default void attached(ProcessRecord process) {}

  /** The process is gone, perhaps before it attached. */
  default void died(ProcessRecord process) {}

  /** The process threw, and is about to be killed. */
  default void crashed(ProcessRecord process) {}

  /** The process has missed a deadline. */
  default void hung(ProcessRecord process, String reason) {}

  /** The process is on screen and hangs. One that is not on screen is killed without asking. */
  default void notResponding(ProcessRecord process) {}

  /** The JVM itself has crashed. {@link #crashed} follows. */
  default void crashedNatively(ProcessRecord process, int signal) {}

  /** Drop everything of this package. Its processes are dead, and {@link #died} follows. */
  default void forceStopped(StoppedPackage stopped) {}

  /** The process's importance has settled on another value. */
  default void ranked(ProcessRecord process, Importance importance) {}

  /** Some process may be more or less needed than it was. */
  default void importanceChanged() {}

  /** The uid was in the user's sight until now. */
  default void uidActive(int uid) {}

  /** The uid has been out of the user's sight for too long to go on working in the background. */
  default void uidIdle(int uid) {}

  /** How much this part needs the process. */
  default Importance importanceOf(ProcessRecord process) {
    return Importance.CACHED;
  }

  /** The system is about to send the process a call. */
  default void calling(ProcessRecord process) {}

  /** Whether somebody may call into the process, however unimportant it is. */
  default boolean keepsRunning(ProcessRecord process) {
    return false;
  }
}
