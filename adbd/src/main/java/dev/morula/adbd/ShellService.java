package dev.morula.adbd;

import dev.morula.adbd.shell.BytePipe;
import dev.morula.adbd.shell.Shell;
import dev.morula.adbd.shell.Streams;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Runs the shell over a stream. Version 2 of the protocol frames the three standard streams and the
 * exit code; without it, there is one stream of bytes each way.
 */
final class ShellService {
  private static final int STDIN = 0;
  private static final int STDOUT = 1;
  private static final int STDERR = 2;
  private static final int EXIT = 3;
  private static final int CLOSE_STDIN = 4;
  private static final int HEADER_SIZE = 5;
  private static final int MAX_FRAME = 1 << 20;

  /** Old clients read a frame into a buffer of this size. */
  private static final int OUTPUT_FRAME = 64 * 1024 - HEADER_SIZE;

  private static final int INTERRUPTED = 128 + 2;

  private final Shell shell;
  private final AdbStream stream;
  private final Thread worker = Thread.currentThread();

  ShellService(Shell shell, AdbStream stream) {
    this.shell = shell;
    this.stream = stream;
  }

  /** Runs one command with no shell syntax, on a raw stream. */
  void exec(List<String> words) throws IOException, InterruptedException {
    stream.accept();
    shell.run(words, rawStreams());
  }

  /** Runs a script, or, if it is empty, what the client types. */
  void shell(List<String> options, String script) throws IOException, InterruptedException {
    boolean framed = options.contains("v2");
    boolean terminal = options.contains("pty") || (script.isEmpty() && !options.contains("raw"));
    stream.accept();
    Streams streams = framed || terminal ? relayedStreams(framed, terminal) : rawStreams();
    int status;
    try {
      status = script.isEmpty() ? shell.runLines(streams, terminal) : shell.run(script, streams);
    } catch (InterruptedException e) {
      status = INTERRUPTED;
    } finally {
      streams.in().close();
    }
    if (framed) {
      new Frames(EXIT).write(status);
    }
  }

  private Streams rawStreams() {
    // Closing is a raw stream's only way to end its input, and a command that was sent some must
    // get to finish with it.
    stream.onHangUp(
        () -> {
          if (!stream.gotData()) {
            worker.interrupt();
          }
        });
    return new Streams(stream.in(), stream.out(), stream.out());
  }

  private Streams relayedStreams(boolean framed, boolean terminal) {
    stream.onHangUp(worker::interrupt);
    BytePipe input = new BytePipe();
    OutputStream out = framed ? new Frames(STDOUT) : stream.out();
    if (!terminal) {
      relayInput(framed, input.sink());
      return new Streams(input.source(), out, new Frames(STDERR));
    }
    Terminal tty = new Terminal(out, input.sink(), worker::interrupt);
    relayInput(framed, tty.keyboard());
    return new Streams(input.source(), tty.screen(), tty.screen());
  }

  private void relayInput(boolean framed, OutputStream target) {
    Runnable relay =
        () -> {
          try (target) {
            if (framed) {
              unframe(target);
            } else {
              stream.in().transferTo(target);
            }
          } catch (IOException sessionIsOver) {
            // Closing the target ends the command's input.
          }
        };
    Thread.ofPlatform().daemon().name("adb-stdin").start(relay);
  }

  private void unframe(OutputStream target) throws IOException {
    DataInputStream in = new DataInputStream(stream.in());
    for (int type = in.readByte(); type != CLOSE_STDIN; type = in.readByte()) {
      int length = Integer.reverseBytes(in.readInt());
      if (length < 0 || length > MAX_FRAME) {
        throw new ProtocolException("A shell frame of " + length + " bytes");
      }
      byte[] data = in.readNBytes(length);
      // The only other type tells the window's size, which no command here asks for.
      if (type == STDIN) {
        target.write(data);
      }
    }
  }

  private final class Frames extends OutputStream {
    private final int type;

    Frames(int type) {
      this.type = type;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int sent = 0; sent < length; sent += OUTPUT_FRAME) {
        int count = Math.min(length - sent, OUTPUT_FRAME);
        ByteBuffer frame = ByteBuffer.allocate(HEADER_SIZE + count).order(ByteOrder.LITTLE_ENDIAN);
        stream
            .out()
            .write(frame.put((byte) type).putInt(count).put(bytes, offset + sent, count).array());
      }
    }
  }
}
