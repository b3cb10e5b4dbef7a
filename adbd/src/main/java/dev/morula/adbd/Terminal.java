package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** What a pty does for a client whose own terminal is raw: echo, line editing, ^C and ^D. */
final class Terminal {
  private static final int INTERRUPT = 3;
  private static final int END_OF_FILE = 4;
  private static final int KILL_LINE = 21;
  private static final int DELETE = 127;

  private final OutputStream client;
  private final OutputStream commandInput;
  private final Runnable interrupt;
  private final OutputStream screen = new Screen();
  private final OutputStream keyboard = new Keyboard();

  Terminal(OutputStream client, OutputStream commandInput, Runnable interrupt) {
    this.client = client;
    this.commandInput = commandInput;
    this.interrupt = interrupt;
  }

  /** Takes what commands print. */
  OutputStream screen() {
    return screen;
  }

  /** Takes what the user types. */
  OutputStream keyboard() {
    return keyboard;
  }

  private final class Screen extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      client.write(
          new String(bytes, offset, length, ISO_8859_1).replace("\n", "\r\n").getBytes(ISO_8859_1));
    }
  }

  private final class Keyboard extends OutputStream {
    /** A char for each byte. */
    private final StringBuilder line = new StringBuilder();

    @Override
    public void write(int b) throws IOException {
      switch (b & 0xff) {
        case '\r', '\n' -> {
          screen.write('\n');
          line.append('\n');
          submit();
        }
        case INTERRUPT -> {
          line.setLength(0);
          screen.write("^C\n".getBytes(UTF_8));
          interrupt.run();
        }
        case END_OF_FILE -> {
          if (line.isEmpty()) {
            close();
          }
          submit();
        }
        case '\b', DELETE -> erase();
        case KILL_LINE -> {
          while (!line.isEmpty()) {
            erase();
          }
        }
        default -> {
          line.append((char) (b & 0xff));
          screen.write(b);
        }
      }
    }

    private void submit() throws IOException {
      commandInput.write(line.toString().getBytes(ISO_8859_1));
      line.setLength(0);
    }

    private void erase() throws IOException {
      if (!line.isEmpty()) {
        int start = line.length() - 1;
        while (start > 0 && isUtf8Continuation(line.charAt(start))) {
          start--;
        }
        line.setLength(start);
        screen.write("\b \b".getBytes(UTF_8));
      }
    }

    private static boolean isUtf8Continuation(char b) {
      return (b & 0xc0) == 0x80;
    }

    @Override
    public void close() throws IOException {
      commandInput.close();
    }
  }
}
