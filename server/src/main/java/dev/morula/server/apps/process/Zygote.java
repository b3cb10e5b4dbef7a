package dev.morula.server.apps.process;

import dev.morula.protocol.SpawnRequest;
import java.util.function.IntConsumer;

/** Where processes come from. No call of the loop's waits for it. */
public interface Zygote {
  /** {@code onStarted} is given the new process's pid on the loop, or zero if there is none. */
  void start(SpawnRequest request, IntConsumer onStarted);

  /** Returns when every start so far has posted its pid to the loop. It is not for the loop. */
  void awaitStarts();

  void kill(int pid);

  /** Stops all of a process's threads, or lets them go on. */
  void setFrozen(int pid, boolean frozen);

  /** No launch is under way, so the pool may refill. */
  void idle();
}
