package dev.morula.device.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.CommandClient;
import dev.morula.protocol.CommandRequest;
import dev.morula.protocol.DeviceFolder;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Makes the requests of {@link Control} to the device in a folder. */
public record ControlClient(DeviceFolder device) {
  private static final int SHELL_UID = 2000;

  /** Returns the exit code, or nothing if the device is not running. */
  public OptionalInt tryCall(
      String request, List<String> args, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    if (!device.run().exists()) {
      return OptionalInt.empty();
    }
    CommandClient client;
    try {
      client = CommandClient.connect(device.run().shellSocket());
    } catch (SocketException nobodyListens) {
      return OptionalInt.empty();
    }
    try (client) {
      return OptionalInt.of(
          client.run(
              new CommandRequest(CommandRequest.Kind.SHELL_COMMAND, request, SHELL_UID, args),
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

  private static final class DeviceStoppedException extends IOException {
    private static final long serialVersionUID = 1;

    DeviceStoppedException(IOException cause) {
      super("The device has stopped.", cause);
    }
  }
}
