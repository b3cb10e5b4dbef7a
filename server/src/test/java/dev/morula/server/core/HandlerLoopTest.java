package dev.morula.server.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.server.apps.process.FakeProcesses;
import dev.morula.server.apps.process.ProcessList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandlerLoopTest {
  private final BlockingQueue<RuntimeException> faults = new LinkedBlockingQueue<>();
  private final Loop loop = new HandlerLoop("test loop", faults::add);

  @Test
  void anExceptionInAPostedActionIsAFaultAndTheLoopGoesOn() throws InterruptedException {
    loop.post(
        () -> {
          throw new IllegalStateException("lost");
        });

    assertThat(faults.take()).hasMessage("lost");
    assertThat(loop.call(() -> "alive")).isEqualTo("alive");
  }

  @Test
  void anotherThreadInTheLoopsStateIsAFault() {
    var processes =
        new ProcessList(loop, new FakeProcesses(), (_, _) -> {}, FakeProcesses.NO_EVENTS);

    loop.run(processes::all);
    assertThat(faults).isEmpty();
    processes.all();
    assertThat(faults.remove()).hasMessageEndingWith("touches the loop's state");
  }

  @Test
  void aWriteOnTheLoopIsAFault(@TempDir Path folder) {
    loop.run(
        () ->
            assertThatCode(() -> AtomicFiles.write(folder.resolve("a"), new byte[1]))
                .doesNotThrowAnyException());

    assertThat(faults.remove()).hasMessage("The loop waits for the disk");
  }

  @Test
  void theCallerWaitsForTheDiskAndTheLoopDoesNot() throws InterruptedException {
    var writing = new CountDownLatch(1);
    var disk = new CompletableFuture<Void>();
    var stored =
        new Stored<>(
            () -> "old",
            _ -> {
              writing.countDown();
              disk.join();
            });

    var caller = CompletableFuture.runAsync(() -> loop.run(() -> stored.update(_ -> "new")));
    writing.await();

    assertThat(loop.call(stored::get)).isEqualTo("new");
    assertThat(caller).isNotDone();
    disk.complete(null);
    caller.join();
    assertThat(faults).isEmpty();
  }

  @Test
  void theCallerHearsOfAFullDisk() {
    var stored =
        new Stored<>(
            () -> "old",
            _ -> {
              throw new IOException("No space left");
            });

    assertThatThrownBy(() -> stored.update(_ -> "off the loop")).hasMessage("No space left");
    assertThat(stored.get()).isEqualTo("old");
    assertThatThrownBy(() -> loop.run(() -> stored.update(_ -> "on it")))
        .hasMessage("No space left");
  }

  @Test
  void aChangeOfTheLoopsIsNotLostUnderASlowWrite() throws InterruptedException {
    var writing = new CountDownLatch(1);
    var disk = new CompletableFuture<Void>();
    List<String> written = new CopyOnWriteArrayList<>();
    var stored =
        new Stored<>(
            () -> "",
            value -> {
              writing.countDown();
              disk.join();
              written.add(value);
            });

    var install = CompletableFuture.runAsync(() -> stored.update(before -> before + "installed "));
    writing.await();
    loop.run(() -> stored.updateLazily(before -> before + "started "));
    disk.complete(null);
    install.join();
    Worker.DISK.flush();

    assertThat(stored.get()).isEqualTo("started installed ");
    assertThat(written.getLast()).isEqualTo(stored.get());
  }
}
