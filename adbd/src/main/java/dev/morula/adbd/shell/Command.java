package dev.morula.adbd.shell;

import java.io.IOException;

/** A program of the shell's. */
public interface Command {
  /**
   * Returns the exit code.
   *
   * @throws IOException to have its reason printed after the command's name, and to exit with 1
   */
  int run(Call call) throws IOException, InterruptedException;
}
