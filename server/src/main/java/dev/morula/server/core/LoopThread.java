package dev.morula.server.core;

import android.os.HandlerThread;
import dev.morula.protocol.host.BlockingCalls;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The thread of the loop. It keeps what the call that it is serving must still wait for. */
final class LoopThread extends HandlerThread implements BlockingCalls.Watcher {
  private final Consumer<RuntimeException> onFault;
  private List<CompletableFuture<?>> owed = new ArrayList<>();

  LoopThread(String name, Consumer<RuntimeException> onFault) {
    super(name);
    this.onFault = onFault;
  }

  void owe(CompletableFuture<?> work) {
    owed.add(work);
  }

  /** What has been owed since this was last asked. */
  List<CompletableFuture<?>> takeOwed() {
    if (owed.isEmpty()) {
      return List.of();
    }
    List<CompletableFuture<?>> taken = owed;
    owed = new ArrayList<>();
    return taken;
  }

  @Override
  public void onBlockingCall(String what) {
    onFault.accept(new IllegalStateException("The loop waits for " + what));
  }
}
