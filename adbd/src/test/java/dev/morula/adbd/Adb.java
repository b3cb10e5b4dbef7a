package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The real adb, with a server and a key of its own. */
public final class Adb implements AutoCloseable {
  public record Result(int code, String out, String err) {}

  private final Path home;
  private final int serverPort;
  private String serial = "";

  public Adb(Path home) throws IOException {
    this.home = Files.createDirectories(home);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      serverPort = free.getLocalPort();
    }
  }

  public int serverPort() {
    return serverPort;
  }

  /** Aims the commands at a device that the server lists. */
  public void choose(String listed) {
    serial = listed;
  }

  public Path publicKey() {
    return home.resolve(".android/adbkey.pub");
  }

  public Result connect(int port) throws IOException {
    serial = "127.0.0.1:" + port;
    return run("connect", serial);
  }

  public Result run(String... args) throws IOException {
    return runWithInput("", args);
  }

  /** Text stands for bytes here, one char for each. */
  Result runWithInput(String input, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of("adb", "-P", Integer.toString(serverPort)));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("ANDROID_") || name.startsWith("ADB_"));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("TMPDIR", home.toString());
    builder.environment().put("ANDROID_SERIAL", serial);
    // Keeps the server from looking for emulators on other ports.
    builder.environment().put("ADB_LOCAL_TRANSPORT_MAX_PORT", "1");
    builder.redirectInput(Files.writeString(home.resolve("in"), input, ISO_8859_1).toFile());
    builder
        .redirectOutput(home.resolve("out").toFile())
        .redirectError(home.resolve("err").toFile());
    Process adb = builder.start();
    if (adb.onExit().completeOnTimeout(null, 1, TimeUnit.MINUTES).join() == null) {
      adb.destroyForcibly();
      throw new AssertionError(command + " did not end");
    }
    int code = adb.exitValue();
    return new Result(
        code,
        Files.readString(home.resolve("out"), ISO_8859_1),
        Files.readString(home.resolve("err"), ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    run("kill-server");
  }
}
