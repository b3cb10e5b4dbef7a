package dev.morula.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.protocol.SpawnRequest;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.RunFolder;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.IntConsumer;

/** One JVM of zygote's, first in the pool and then as the process that it was made into. */
final class Child {
  private static final String READY = "ready";

  /** What the debugger's agent prints at its start, and again after each debugger has left. */
  private static final String LISTENING = "Listening for transport dt_socket at address: ";

  private final RunFolder run;
  private final Process process;
  private volatile boolean ready;
  private volatile int uid;

  /** The process's errors are merged with its output. */
  Child(Process process, RunFolder run) {
    this.process = process;
    this.run = run;
  }

  int pid() {
    return (int) process.pid();
  }

  /** Whether it has finished preloading. */
  boolean isReady() {
    return ready;
  }

  /** Sends what the JVM prints to the log, and reports, on another thread, what becomes of it. */
  void watch(Logd logd, Runnable onReady, IntConsumer onExit) {
    Thread output =
        Thread.ofPlatform().daemon().name("stdio-" + pid()).start(() -> relayOutput(logd, onReady));
    Thread.ofPlatform()
        .daemon()
        .name("wait-" + pid())
        .start(() -> onExit.accept(awaitExit(output)));
  }

  /** Hands over the request. Standard input stays open: its end tells the JVM that init is gone. */
  void specialise(SpawnRequest request) throws IOException {
    uid = request.uid();
    request.writeTo(process.getOutputStream());
  }

  /** Kills the JVM and whatever it has started, as Android kills a process group. */
  void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  void awaitDeath() {
    process.onExit().join();
  }

  private int awaitExit(Thread output) {
    awaitDeath();
    try {
      // Last words belong before the obituary, but a grandchild may keep the pipe open.
      output.join(100);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return process.exitValue();
  }

  private void relayOutput(Logd logd, Runnable onReady) {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!ready && line.equals(READY)) {
          ready = true;
          onReady.run();
        } else if (line.startsWith(LISTENING)) {
          AtomicFiles.write(
              run.jdwpPort(pid()), line.substring(LISTENING.length()).getBytes(UTF_8));
        } else {
          new Log(logd, "stdio", pid(), uid).warn(line);
        }
      }
    } catch (IOException e) {
      new Log(logd, "Zygote").warn("Lost the output of process " + pid() + ": " + e.getMessage());
    }
  }
}
