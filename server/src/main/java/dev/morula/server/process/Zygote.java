package dev.morula.server.process;

import dev.morula.protocol.InitClient;
import dev.morula.protocol.SpawnRequest;

/** Where processes come from. */
public interface Zygote {
  /** Returns the new process's pid. */
  int start(SpawnRequest request);

  void kill(int pid);

  /** No launch is under way, so the pool may refill. */
  void idle();

  static Zygote of(InitClient init) {
    return new Zygote() {
      @Override
      public int start(SpawnRequest request) {
        return init.startProcess(request);
      }

      @Override
      public void kill(int pid) {
        init.killProcess(pid);
      }

      @Override
      public void idle() {
        init.refillPool();
      }
    };
  }
}
