package dev.morula.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Runs commands, each on a thread of its own that is interrupted when the caller goes away. */
public interface CommandHandler {
  /** Returns the exit code. The output streams are unbuffered. */
  int run(CommandRequest request, InputStream in, OutputStream out, OutputStream err)
      throws IOException;
}
