package dev.morula.adbd.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.files.DeviceFiles;
import dev.morula.adbd.files.Errno;
import dev.morula.protocol.Uids;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A device's shell. Each call starts in a fresh environment, and an interrupt ends it. */
public final class Shell {
  /** The folder in which the commands seem to be. */
  public static final String BIN = "/system/bin/";

  static final String NAME = BIN + "sh";

  private static final int INTERRUPTED = 128 + 2;

  interface Work {
    int run() throws IOException, InterruptedException;
  }

  private final DeviceFiles files;
  private final Map<String, Command> commands;
  private final OptionalInt app;
  private final Jobs jobs = new Jobs();

  public Shell(DeviceFiles files, Map<String, Command> programs) {
    this(files, Builtins.all(), OptionalInt.empty());
    commands.putAll(programs);
  }

  private Shell(DeviceFiles files, Map<String, Command> commands, OptionalInt app) {
    this.files = files;
    this.commands = commands;
    this.app = app;
  }

  /** The shell as a process with this uid gets it. An app's has only that app's rights. */
  public Shell of(int uid) {
    return Uids.isCore(uid) ? this : new Shell(files, commands, OptionalInt.of(uid));
  }

  /** The uid of the app that runs this shell, if an app does. */
  public OptionalInt app() {
    return app;
  }

  /** Runs a script, and returns its exit code. */
  public int run(String script, Streams streams) throws IOException, InterruptedException {
    return reporting(
        streams, () -> new Interpreter(this, new Environment()).runToExit(script, streams));
  }

  /** Runs one command with its arguments as they are. */
  public int run(List<String> words, Streams streams) throws IOException, InterruptedException {
    try {
      return new Interpreter(this, new Environment()).invoke(words, streams);
    } catch (Jump jump) {
      return jump.status;
    }
  }

  /**
   * Runs the commands on standard input. In an interactive shell there is a prompt, and an
   * interrupt ends only the current command.
   */
  public int runLines(Streams streams, boolean interactive)
      throws IOException, InterruptedException {
    return runLines(streams, new Environment(), interactive);
  }

  /** Whether there is a command of this name. */
  public boolean has(String name) {
    return find(name) != null;
  }

  int runLines(Streams streams, Environment environment, boolean interactive)
      throws IOException, InterruptedException {
    Interpreter interpreter = new Interpreter(this, environment);
    return interpreter.toExit(
        streams, () -> runEach(interpreter, streams, environment, interactive));
  }

  private static int runEach(
      Interpreter interpreter, Streams streams, Environment environment, boolean interactive)
      throws IOException, InterruptedException {
    while (true) {
      try {
        String text = readCommand(streams, interactive ? promptOf(environment) : null);
        if (text.isEmpty()) {
          return environment.lastStatus();
        }
        if (!text.isBlank()) {
          environment.setLastStatus(reporting(streams, () -> interpreter.run(text, streams)));
        }
      } catch (InterruptedException | InterruptedIOException e) {
        if (!interactive) {
          throw e;
        }
        Thread.interrupted();
        environment.setLastStatus(INTERRUPTED);
      }
    }
  }

  public Jobs jobs() {
    return jobs;
  }

  DeviceFiles files() {
    return files;
  }

  @Nullable Command find(String name) {
    return commands.get(name.startsWith("/") ? name.replaceFirst("^(/system)?/bin/", "") : name);
  }

  /** Turns a failure of the shell itself into a message and an exit code. */
  static int reporting(Streams streams, Work work) throws IOException, InterruptedException {
    try {
      return work.run();
    } catch (BrokenPipeException | InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      streams.complain(NAME + ": " + Errno.of(e).text());
    } catch (StackOverflowError e) {
      streams.complain(NAME + ": nested too deeply");
    } catch (OutOfMemoryError e) {
      streams.complain(NAME + ": out of memory");
    }
    return 1;
  }

  /** A line with its newline, or what there is of it. What follows is left for the next reader. */
  static String readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = in.read(); b >= 0; b = b == '\n' ? -1 : in.read()) {
      Held.checkText("a line", line.size());
      line.write(b);
    }
    return line.toString(UTF_8);
  }

  private static String promptOf(Environment environment) {
    String failure = environment.lastStatus() == 0 ? "" : environment.lastStatus() + "|";
    return failure + "morula:" + environment.workingFolder() + " $ ";
  }

  /** As many lines as make a whole command; empty at the end of the input. */
  private static String readCommand(Streams streams, @Nullable String prompt) throws IOException {
    StringBuilder text = new StringBuilder();
    String line;
    do {
      if (prompt != null) {
        streams.err().write((text.isEmpty() ? prompt : "> ").getBytes(UTF_8));
      }
      line = readLine(streams.in());
      text.append(line);
      Held.checkText("a command", text.length());
    } while (!line.isEmpty() && isIncomplete(text.toString()));
    return text.toString();
  }

  private static boolean isIncomplete(String text) {
    try {
      Parser.parse(text);
      return text.endsWith("\\\n");
    } catch (SyntaxException e) {
      return e.isIncomplete();
    }
  }
}
