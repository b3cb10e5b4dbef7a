package dev.morula.cli.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A program that we have started, and that serves HTTP on loopback until we close it. */
public final class Server implements AutoCloseable {
  private static final Duration START_LIMIT = Duration.ofMinutes(2);
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(200);

  private final Process process;
  private final URI url;
  private final Thread exitHook = new Thread(this::end);

  /** Starts it, and waits until it answers at {@code url}'s {@code /status}. */
  public Server(ProcessBuilder command, URI url, Path log) throws IOException {
    this.url = url;
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(exitHook);
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    while (!answers()) {
      if (!process.isAlive() || System.nanoTime() > deadline) {
        close();
        throw new IOException(command.command().getFirst() + " did not come up. Its log is " + log);
      }
      LockSupport.parkNanos(LOOK_INTERVAL.toNanos());
    }
  }

  /** An Appium server whose sessions go to one device, which the user's adb server gets to know. */
  public static Server appium(ProcessBuilder appium, int adbPort, Path log) throws IOException {
    int port = freePort();
    String adbServer = appium.environment().getOrDefault("ANDROID_ADB_SERVER_PORT", "5037");
    String serial = "127.0.0.1:" + adbPort;
    var connect = new ProcessBuilder("adb", "connect", serial).redirectErrorStream(true);
    connect.environment().putAll(appium.environment());
    String answer = new String(connect.start().getInputStream().readAllBytes(), UTF_8);
    if (!answer.contains("connected to")) {
      throw new IOException("adb cannot reach the device: " + answer.strip());
    }
    // Each device needs a port of its own on the host for Appium's server on it.
    String capabilities =
        "{\"appium:udid\":\"%s\",\"appium:adbPort\":%s,\"appium:systemPort\":%d}"
            .formatted(serial, adbServer, freePort());
    appium
        .command()
        .addAll(
            List.of(
                "--address",
                "127.0.0.1",
                "--port",
                Integer.toString(port),
                "--log-no-colors",
                "--default-capabilities",
                capabilities));
    return new Server(appium, URI.create("http://127.0.0.1:" + port), log);
  }

  public static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  public URI url() {
    return url;
  }

  public CompletableFuture<Process> onExit() {
    return process.onExit();
  }

  private boolean answers() {
    try (InputStream status =
        url.resolve("/status").toURL().openConnection(java.net.Proxy.NO_PROXY).getInputStream()) {
      return status.read() >= 0;
    } catch (IOException notYet) {
      return false;
    }
  }

  private void end() {
    List<ProcessHandle> family =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    family.forEach(ProcessHandle::destroy);
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    family.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    end();
    Runtime.getRuntime().removeShutdownHook(exitHook);
  }
}
