package dev.morula.protocol;

/** Hears from zygote that a process has ended. */
public interface ExitListener {
  /** The status is the exit code, or 128 plus the signal that killed the process. */
  void exited(int pid, int status);
}
