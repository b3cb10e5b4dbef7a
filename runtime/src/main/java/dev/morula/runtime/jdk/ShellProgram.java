package dev.morula.runtime.jdk;

import android.os.ParcelFileDescriptor;
import android.os.ParcelFileDescriptor.AutoCloseInputStream;
import android.os.ParcelFileDescriptor.AutoCloseOutputStream;
import dev.morula.protocol.CommandClient;
import dev.morula.protocol.ShellSocket;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import libcore.io.IoUtils;

/** A command of the device's shell, as the {@link Process} that an app expects. */
final class ShellProgram extends Process {
  private static final int TERMINATED = 128 + 15;

  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private final ParcelFileDescriptor[] in = ParcelFileDescriptor.createPipe();
  private final ParcelFileDescriptor[] out = ParcelFileDescriptor.createPipe();
  private final ParcelFileDescriptor[] err = ParcelFileDescriptor.createPipe();
  private final OutputStream toInput = new AutoCloseOutputStream(in[1]);
  private final InputStream fromOutput = new AutoCloseInputStream(out[0]);
  private final InputStream fromErrors = new AutoCloseInputStream(err[0]);
  private final Thread relay;

  private ShellProgram(String script) throws IOException {
    relay = Thread.ofPlatform().daemon().name("exec").unstarted(() -> relay(script));
  }

  static Process start(ProcessBuilder builder) throws IOException {
    String program = builder.command().get(0);
    OutputStream ignored = OutputStream.nullOutputStream();
    String which = "which " + ShellSocket.quoted(program);
    if (run(which, InputStream.nullInputStream(), ignored, ignored) != 0) {
      throw new IOException(
          "Cannot run program \"" + program + "\": error=2, No such file or directory");
    }
    var process = new ShellProgram(scriptOf(builder));
    if (builder.redirectErrorStream()) {
      process.err[1].close();
    }
    process.relay.start();
    return process;
  }

  private static String scriptOf(ProcessBuilder builder) {
    var script = new StringBuilder();
    if (builder.directory() != null) {
      script.append("cd ").append(ShellSocket.quoted(builder.directory().getPath())).append(" && ");
    }
    builder
        .environment()
        .forEach(
            (name, value) -> {
              // The builder began with the host's variables.
              if (name.matches("[A-Za-z_]\\w*")
                  && !name.equals("PATH")
                  && !value.equals(System.getenv(name))) {
                script.append(name).append('=').append(ShellSocket.quoted(value)).append(' ');
              }
            });
    builder.command().forEach(word -> script.append(ShellSocket.quoted(word)).append(' '));
    script.append(redirection("<", builder.redirectInput()));
    script.append(redirection(">", builder.redirectOutput()));
    script.append(
        builder.redirectErrorStream() ? "2>&1" : redirection("2>", builder.redirectError()));
    return script.toString();
  }

  private static String redirection(String operator, Redirect redirect) {
    if (redirect.type() == Redirect.Type.PIPE) {
      return "";
    }
    String file = redirect.file() == null ? "/dev/null" : redirect.file().getPath();
    return operator
        + (redirect.type() == Redirect.Type.APPEND ? ">" : "")
        + ShellSocket.quoted(file)
        + " ";
  }

  private static int run(String script, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    return CommandClient.call(
        ThisProcess.run().shellSocket(),
        ShellSocket.SCRIPT,
        ThisProcess.uid(),
        List.of(script),
        in,
        out,
        err);
  }

  private void relay(String script) {
    try (var input = new AutoCloseInputStream(in[0]);
        var output = new AutoCloseOutputStream(out[1]);
        var errors = new AutoCloseOutputStream(err[1])) {
      exit.complete(run(script, input, output, errors));
    } catch (IOException destroyedOrNotRead) {
      exit.complete(TERMINATED);
    }
  }

  @Override
  public OutputStream getOutputStream() {
    return toInput;
  }

  @Override
  public InputStream getInputStream() {
    return fromOutput;
  }

  @Override
  public InputStream getErrorStream() {
    return fromErrors;
  }

  @Override
  public int waitFor() throws InterruptedException {
    relay.join();
    return exitValue();
  }

  @Override
  public int exitValue() {
    if (!exit.isDone()) {
      throw new IllegalThreadStateException("process hasn't exited");
    }
    return exit.join();
  }

  @Override
  public void destroy() {
    relay.interrupt();
    Stream.of(toInput, fromOutput, fromErrors).forEach(IoUtils::closeQuietly);
  }
}
