package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.shell.Streams;
import dev.morula.init.Log;
import dev.morula.init.Sandbox;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.UserCache;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * An emulator's console, on the port below adbd's. It is what makes adb list the device as {@code
 * emulator-PORT}, and what {@code adb emu} talks to.
 */
final class Console implements Closeable {
  private static final Duration SILENCE = Duration.ofMinutes(5);
  private static final int MAX_LINE = 4096;
  private static final int ADB_SERVER_PORT = 5037;

  /** An HTTP request ends the session too, so that no web page can post a command. */
  private static final Pattern LAST_LINE = Pattern.compile("quit|exit|.* HTTP/\\S+");

  private final ServerSocket listener;

  Console(int port) throws IOException {
    listener = new ServerSocket(port, 0, InetAddress.ofLiteral("127.0.0.1"));
  }

  void start(ConsoleCommands commands, Sandbox sandbox, Log log) {
    try {
      // adb reads it before it connects.
      sandbox.outside(Console::token);
    } catch (IOException e) {
      log.warn("The console is closed to all, for want of a token: " + e);
    }
    Thread.ofPlatform()
        .daemon()
        .name("console")
        .start(
            () -> {
              try {
                while (true) {
                  Socket socket = listener.accept();
                  Thread.ofPlatform()
                      .daemon()
                      .name("console")
                      .start(() -> serve(socket, commands, sandbox));
                }
              } catch (IOException closed) {
                // The device stops.
              }
            });
  }

  /** Tells the user's adb server of the device. One that starts later looks for it by itself. */
  void announce() {
    String port = System.getenv().getOrDefault("ANDROID_ADB_SERVER_PORT", "");
    String request = "host:emulator:" + (listener.getLocalPort() + 1);
    try (var server =
        new Socket(
            listener.getInetAddress(),
            port.matches("\\d{1,4}|[1-5]\\d{4}") ? Integer.parseInt(port) : ADB_SERVER_PORT)) {
      server.getOutputStream().write("%04x%s".formatted(request.length(), request).getBytes(UTF_8));
    } catch (IOException noServer) {
      // Then there is nobody to tell.
    }
  }

  private void serve(Socket socket, ConsoleCommands commands, Sandbox sandbox) {
    try (socket) {
      socket.setSoTimeout((int) SILENCE.toMillis());
      InputStream in = new BufferedInputStream(socket.getInputStream());
      OutputStream out = socket.getOutputStream();
      if (!admits(sandbox.outside(Console::token), in, out)) {
        return;
      }
      say(out, "Android Console: type 'help' for a list of commands\nOK");
      for (String line = readLine(in); !LAST_LINE.matcher(line).matches(); line = readLine(in)) {
        if (line.equals("kill")) {
          say(out, "OK: killing emulator, bye bye\nOK");
          commands
              .shell()
              .run(List.of("reboot", "-p"), new Streams(InputStream.nullInputStream(), out, out));
        } else {
          say(out, commands.answer(line));
        }
      }
    } catch (IOException | InterruptedException peerIsGone) {
      // Most sessions end so.
    }
  }

  /** As with an emulator, an empty token lets everybody in. Appium empties it for that. */
  private static boolean admits(byte[] token, InputStream in, OutputStream out) throws IOException {
    if (token.length == 0) {
      return true;
    }
    say(
        out,
        "Android Console: Authentication required\nAndroid Console: type 'auth <auth_token>' to authenticate\nAndroid Console: you can find your <auth_token> in \n'"
            + tokenFile()
            + "'\nOK");
    String first = readLine(in);
    if (first.startsWith("auth ")
        && MessageDigest.isEqual(token, first.substring("auth ".length()).getBytes(UTF_8))) {
      return true;
    }
    say(out, "KO: authentication token does not match ~/.emulator_console_auth_token");
    return false;
  }

  private static Path tokenFile() {
    return UserCache.userHome().resolve(".emulator_console_auth_token");
  }

  /** The user's token, which is made if there is none. */
  private static byte[] token() throws IOException {
    Path tokenFile = tokenFile();
    if (Files.notExists(tokenFile)) {
      AtomicFiles.replace(
          tokenFile,
          file ->
              Files.writeString(
                  Files.createFile(
                      file,
                      PosixFilePermissions.asFileAttribute(
                          PosixFilePermissions.fromString("rw-------"))),
                  UUID.randomUUID().toString()));
    }
    return Files.readString(tokenFile).strip().getBytes(UTF_8);
  }

  private static String readLine(InputStream in) throws IOException {
    var line = new ByteArrayOutputStream();
    for (int b = in.read(); b != '\n'; b = in.read()) {
      if (b < 0 || line.size() == MAX_LINE) {
        throw new EOFException();
      }
      line.write(b);
    }
    return line.toString(UTF_8).strip();
  }

  private static void say(OutputStream out, String lines) throws IOException {
    out.write((lines + "\n").replace("\n", "\r\n").getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
