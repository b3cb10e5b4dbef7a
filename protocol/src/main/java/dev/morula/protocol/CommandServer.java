package dev.morula.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.folder.RunFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Serves commands that have arguments, three byte streams and an exit code. */
public final class CommandServer {
  /** What Android's {@code cmd} exits with when a command throws. */
  private static final int THROWN = 255;

  private final Connection connection;
  private final BlockingQueue<byte[]> input = new LinkedBlockingQueue<>();

  private CommandServer(Connection connection) {
    this.connection = connection;
  }

  /** Decides whose command it is. */
  public interface Callers {
    /** The uid that counts, given the process that connected and the uid that it claims. */
    int uidOf(int pid, int claimed);
  }

  /** Serves {@code cmd} and {@code dumpsys} on the device's command socket. */
  public static Closeable start(RunFolder run, CommandHandler handler) throws IOException {
    return start(run.commandSocket(), handler);
  }

  /** Serves commands for init's shell, which alone may speak for a uid. */
  public static Closeable start(Path socket, CommandHandler handler) throws IOException {
    long init = ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(-1L);
    return start(socket, (pid, claimed) -> pid == init ? claimed : Uids.NOBODY, handler);
  }

  /** Serves commands on any socket. */
  public static Closeable start(Path socket, Callers callers, CommandHandler handler)
      throws IOException {
    return SocketServer.start(
        socket, connection -> new CommandServer(connection).serve(callers, handler));
  }

  private void serve(Callers callers, CommandHandler handler) throws IOException {
    CommandRequest sent = CommandRequest.readFrom(connection.receive());
    int uid = callers.uidOf(connection.peerPid(), sent.callingUid());
    var request = new CommandRequest(sent.kind(), sent.service(), uid, sent.args());
    Thread worker =
        Thread.ofPlatform()
            .daemon()
            .name("cmd " + request.service())
            .start(() -> run(handler, request));
    try {
      while (true) {
        input.add(connection.receive().readBytes());
      }
    } finally {
      worker.interrupt();
    }
  }

  private void run(CommandHandler handler, CommandRequest request) {
    OutputStream err = new Output(CommandFrames.ERROR);
    int status = THROWN;
    try {
      try {
        status = handler.run(request, new Input(), new Output(CommandFrames.OUTPUT), err);
      } catch (IOException | RuntimeException e) {
        err.write((request.service() + ": " + e + "\n").getBytes(UTF_8));
      } finally {
        connection.send(new Message(CommandFrames.EXIT).putInt(status));
      }
    } catch (IOException callerIsGone) {
      // Nobody is left to tell.
    }
  }

  private final class Input extends InputStream {
    private ByteBuffer chunk = ByteBuffer.allocate(0);
    private boolean ended;

    @Override
    public int read() throws IOException {
      return fill() ? chunk.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (length > 0 && !fill()) {
        return -1;
      }
      int count = Math.min(length, chunk.remaining());
      chunk.get(bytes, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      if (!chunk.hasRemaining() && !ended) {
        connection.send(new Message(CommandFrames.WANT_INPUT));
        try {
          chunk = ByteBuffer.wrap(input.take());
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new InterruptedIOException("The caller has gone");
        }
        ended = !chunk.hasRemaining();
      }
      return !ended;
    }
  }

  private final class Output extends OutputStream {
    private final int type;

    Output(int type) {
      this.type = type;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int sent = 0; sent < length; sent += CommandFrames.CHUNK_SIZE) {
        int count = Math.min(length - sent, CommandFrames.CHUNK_SIZE);
        connection.send(new Message(type).putBytes(bytes, offset + sent, count));
      }
    }
  }
}
