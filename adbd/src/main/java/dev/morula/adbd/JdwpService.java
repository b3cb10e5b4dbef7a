package dev.morula.adbd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.folder.RunFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The device's end of {@code adb jdwp} and of {@code adb forward tcp:PORT jdwp:PID}. */
record JdwpService(RunFolder run, AdbStream stream) {
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(100);

  /** Leaves the stream unaccepted if the process takes no debugger. */
  void connect(String pid) throws IOException, InterruptedException {
    if (pid.matches("\\d{1,9}") && Files.exists(run.jdwpPort(Integer.parseInt(pid)))) {
      int port = Integer.parseInt(Files.readString(run.jdwpPort(Integer.parseInt(pid))));
      TcpService.serve(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), stream);
    }
  }

  /** Sends the pids that take a debugger, and stays, as adbd does, until the client leaves. */
  void list() throws IOException {
    stream.accept();
    stream.out().write(pids().getBytes(UTF_8));
    stream.in().transferTo(OutputStream.nullOutputStream());
  }

  /** Sends the pids, after their length, and again whenever they change. */
  void track() throws IOException, InterruptedException {
    stream.accept();
    var left = new CountDownLatch(1);
    Thread.ofPlatform().daemon().name("track-jdwp").start(() -> awaitEnd(left));
    String sent = null;
    do {
      String pids = pids();
      if (!pids.equals(sent)) {
        stream.out().write("%04x%s".formatted(pids.length(), pids).getBytes(UTF_8));
        sent = pids;
      }
    } while (!left.await(LOOK_INTERVAL.toMillis(), TimeUnit.MILLISECONDS));
  }

  private void awaitEnd(CountDownLatch left) {
    try {
      stream.in().transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      // The same as the stream's end.
    }
    left.countDown();
  }

  private String pids() {
    return new ProcessTable(run)
        .all().stream()
            .filter(process -> Files.exists(run.jdwpPort(process.pid())))
            .map(process -> process.pid() + "\n")
            .collect(Collectors.joining());
  }
}
