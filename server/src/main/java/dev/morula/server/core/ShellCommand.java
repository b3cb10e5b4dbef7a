package dev.morula.server.core;

/**
 * A service's {@code cmd}. It runs on a thread of its own, with the shell's calling identity. An
 * {@link IllegalArgumentException} is reported as an error of usage.
 */
public interface ShellCommand {
  /** Returns the exit code. */
  int run(CommandLine line) throws Exception;
}
