package dev.morula.adbd.shell;

import java.io.IOException;

/** Nobody reads this output any more. It ends a command without a message, as SIGPIPE does. */
public final class BrokenPipeException extends IOException {
  private static final long serialVersionUID = 1;

  public BrokenPipeException() {
    super("Broken pipe");
  }
}
