package dev.morula.server.apps.process;

import android.util.Slog;
import dev.morula.protocol.ExitListener;
import dev.morula.protocol.InitClient;
import dev.morula.protocol.SpawnRequest;
import dev.morula.server.core.Loop;
import dev.morula.server.core.Worker;
import java.io.UncheckedIOException;
import java.util.function.IntConsumer;

/** The zygote of a running device, which is a part of init. */
public final class ZygoteProcess implements Zygote {
  private final Worker worker = new Worker("zygote");
  private final Loop loop;
  private final InitClient init;

  public ZygoteProcess(Loop loop, InitClient init) {
    this.loop = loop;
    this.init = init;
  }

  /** The listener hears on the loop of each exit, and never before that process's start. */
  public void watchExits(ExitListener listener) {
    init.watchExits(
        (pid, status) -> worker.post(() -> loop.post(() -> listener.exited(pid, status))));
  }

  @Override
  public void start(SpawnRequest request, IntConsumer onStarted) {
    worker.post(
        () -> {
          int pid = spawn(request);
          loop.post(() -> onStarted.accept(pid));
        });
  }

  private int spawn(SpawnRequest request) {
    try {
      return init.startProcess(request);
    } catch (UncheckedIOException e) {
      Slog.e("ActivityManager", "Failure starting process " + request.niceName(), e);
      return 0;
    }
  }

  @Override
  public void awaitStarts() {
    worker.flush();
  }

  @Override
  public void kill(int pid) {
    worker.run(() -> init.killProcess(pid));
  }

  @Override
  public void idle() {
    worker.post(init::refillPool);
  }

  @Override
  public void setFrozen(int pid, boolean frozen) {
    worker.post(() -> init.setFrozen(pid, frozen));
  }
}
