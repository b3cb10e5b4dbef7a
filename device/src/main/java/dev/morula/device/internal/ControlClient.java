package dev.morula.device.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.device.internal.main.Control;
import dev.morula.protocol.CommandClient;
import dev.morula.protocol.CommandRequest;
import dev.morula.protocol.Inquiry;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.Uids;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.RunFolder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Makes the requests of {@link Control} to the device in a folder. */
public record ControlClient(DeviceFolder device) {

  /** Returns the exit code, or nothing if the device is not running. */
  public OptionalInt tryCall(
      String request, List<String> args, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    CommandClient client = connect();
    // Init writes its pid after it has begun to listen, and deletes it before it ends that.
    if (client == null && runningInit().isPresent()) {
      client = connect();
      Optional<ProcessHandle> init = client == null ? runningInit() : Optional.empty();
      if (init.isPresent()) {
        throw new UnreachableException(device, init.get());
      }
    }
    if (client == null) {
      return OptionalInt.empty();
    }
    try (CommandClient connected = client) {
      return OptionalInt.of(
          connected.run(
              new CommandRequest(CommandRequest.Kind.SHELL_COMMAND, request, Uids.SHELL, args),
              in,
              out,
              err));
    } catch (EOFException | SocketException e) {
      throw new DeviceStoppedException(e);
    }
  }

  /** Returns the exit code. */
  public int call(
      String request, List<String> args, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    return tryCall(request, args, in, out, err)
        .orElseThrow(
            () ->
                new IOException(
                    "No device is running in " + device.root() + ". Start one with 'morula up'."));
  }

  /** What a request prints, or nothing if the device is not running or stops before it answers. */
  public Optional<String> ask(String request) throws IOException {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    try {
      boolean answered =
          tryCall(request, List.of(), InputStream.nullInputStream(), answer, answer).isPresent();
      return answered ? Optional.of(answer.toString(UTF_8)) : Optional.empty();
    } catch (DeviceStoppedException e) {
      return Optional.empty();
    }
  }

  /** Asks system_server. */
  public <T> T ask(Inquiry<T> inquiry, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("cmd", Inquiry.SERVICE, inquiry.name()));
    command.addAll(List.of(arguments));
    var answer = new ByteArrayOutputStream();
    var error = new ByteArrayOutputStream();
    if (call(ShellSocket.COMMAND, command, InputStream.nullInputStream(), answer, error) != 0) {
      throw new IOException(
          "The device does not tell its " + inquiry.name() + ": " + error.toString(UTF_8).strip());
    }
    return inquiry.read(new ByteArrayInputStream(answer.toByteArray()));
  }

  /** Stops the device, if it runs, and returns when it is gone. */
  public void stop() throws IOException {
    try {
      ask(Control.STOP);
    } catch (UnreachableException e) {
      runningInit().filter(ProcessHandle::destroy).ifPresent(_ -> awaitUnlocked());
    }
  }

  /** Init's end shows in its lock: the process itself may stay a zombie, in a container. */
  private void awaitUnlocked() {
    try (FileChannel lock = FileChannel.open(device.lockFile(), StandardOpenOption.WRITE)) {
      lock.lock().release();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable CommandClient connect() throws IOException {
    RunFolder run = device.run();
    try {
      return run.exists() && run.isWhole() ? CommandClient.connect(run.shellSocket()) : null;
    } catch (SocketException nobodyListens) {
      return null;
    }
  }

  /** The pid may be that of a device that was killed, or of which this folder is a copy. */
  private Optional<ProcessHandle> runningInit() {
    try {
      long pid = Long.parseLong(Files.readString(device.pidFile()));
      String arguments =
          new String(Files.readAllBytes(Path.of("/proc/" + pid + "/cmdline")), UTF_8);
      return arguments.contains("\0-D" + DeviceFolder.PROPERTY + "=" + device.root() + "\0")
          ? ProcessHandle.of(pid)
          : Optional.empty();
    } catch (IOException | NumberFormatException none) {
      return Optional.empty();
    }
  }

  /** The device runs, and its sockets are gone. */
  public static final class UnreachableException extends IOException {
    private static final long serialVersionUID = 1;

    UnreachableException(DeviceFolder device, ProcessHandle init) {
      super(
          "The device in "
              + device.root()
              + " runs as process "
              + init.pid()
              + ", but its sockets in "
              + device.run().root()
              + " have been removed. Stop it with 'morula down', and start it again.");
    }
  }

  private static final class DeviceStoppedException extends IOException {
    private static final long serialVersionUID = 1;

    DeviceStoppedException(IOException cause) {
      super("The device has stopped.", cause);
    }
  }
}
