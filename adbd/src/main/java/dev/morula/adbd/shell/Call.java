package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.files.Errno;
import dev.morula.adbd.files.FileStatus;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a command: its arguments, its streams, and its view of the files. */
public final class Call {
  /** What a command does with one of its operands. */
  public interface Action {
    void apply(String operand) throws IOException;
  }

  private final String name;
  private final List<String> args;
  private final Streams streams;
  private final Environment environment;
  private final Shell shell;
  private final OutputStream out;
  private int status;

  Call(List<String> words, Streams streams, Environment environment, Shell shell) {
    this.name = words.getFirst();
    this.args = words.subList(1, words.size());
    this.streams = streams;
    this.environment = environment;
    this.shell = shell;
    this.out =
        new BufferedOutputStream(
            new FilterOutputStream(streams.out()) {
              @Override
              public void write(byte[] bytes, int offset, int length) throws IOException {
                endIfInterrupted();
                streams.out().write(bytes, offset, length);
              }
            },
            32 * 1024);
  }

  public List<String> args() {
    return args;
  }

  public Environment environment() {
    return environment;
  }

  public Shell shell() {
    return shell;
  }

  public DeviceFiles files() {
    return shell.files();
  }

  /** The absolute form of a path that the user typed. */
  public String absolute(String path) throws IOException {
    return DeviceFiles.absolute(environment.workingFolder(), path);
  }

  /** The host file to read for a path that the user typed. */
  public Path readable(String path) throws IOException {
    return files().readable(absolute(path));
  }

  /** The host file to write for a path that the user typed. */
  public Path writable(String path) throws IOException {
    return files().writable(absolute(path));
  }

  /** The path of a command or of a script that this name would run. */
  public @Nullable String locate(String command) {
    if (shell.has(command)) {
      return command.startsWith("/") ? command : Shell.BIN + command;
    }
    return ScriptFiles.locate(command, environment, files());
  }

  /** The streams without this call's buffer. */
  public Streams streams() throws IOException {
    out.flush();
    return streams;
  }

  /** Standard output. It is flushed before an error, before waiting for input, and at the end. */
  public OutputStream out() {
    return out;
  }

  /** Standard output, for a stream that closes what it writes to. */
  public OutputStream unclosedOut() {
    return new FilterOutputStream(out) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() {}
    };
  }

  /** Runs another command with this one's streams, in a folder, and returns its exit code. */
  public int run(List<String> words, String folder) throws IOException, InterruptedException {
    return run(words, folder, streams());
  }

  /** As {@link #run(List, String)}, with other streams. */
  public int run(List<String> words, String folder, Streams given)
      throws IOException, InterruptedException {
    Environment own = environment.inherited();
    own.changeFolder(absolute(folder));
    try {
      return new Interpreter(shell, own).invoke(words, given);
    } catch (Jump jump) {
      return jump.status;
    }
  }

  /** All the text of a script or another small file. */
  public String readText(String path) throws IOException {
    Held.checkText(path, Files.size(readable(path)));
    try (InputStream in = open(path)) {
      return new String(in.readNBytes(Held.MAX_TEXT), UTF_8);
    }
  }

  /** Opens a file, or standard input for {@code -}. */
  public InputStream open(String path) throws IOException {
    boolean standard = path.equals("-");
    return new FilterInputStream(standard ? streams.in() : Files.newInputStream(readable(path))) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        endIfInterrupted();
        if (standard) {
          out.flush();
        }
        return super.read(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        if (!standard) {
          super.close();
        }
      }
    };
  }

  /** A file's streams never wait, and so would not notice that the client has gone. */
  private static void endIfInterrupted() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
  }

  /** The status of a path that the user typed, or of the link itself if it names one. */
  public FileStatus status(String path) throws IOException {
    return FileStatus.of(
        path.endsWith("/") ? readable(path).toRealPath() : files().unfollowed(absolute(path)));
  }

  /** Acts on what a folder holds, as {@link #forEach} does. */
  public void forEachIn(String folder, Action action) throws IOException {
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    forEach(files().list(absolute(folder)).stream().map(prefix::concat).toList(), action);
  }

  public void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  public void println(String line) throws IOException {
    print(line + "\n");
  }

  /** Prints an error after the command's name, and returns the exit code 1. */
  public int fail(String message) throws IOException {
    streams().complain(name + ": " + message);
    return 1;
  }

  /** Acts on every operand, reporting those that fail, and returns 1 if any of this call has. */
  public int forEach(List<String> operands, Action action) throws IOException {
    for (String operand : operands) {
      endIfInterrupted();
      try {
        action.apply(operand);
      } catch (BrokenPipeException | InterruptedIOException | ClosedByInterruptException e) {
        throw e;
      } catch (IOException e) {
        status = fail(operand + ": " + Errno.of(e).text());
      }
    }
    return status;
  }
}
