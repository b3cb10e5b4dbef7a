package dev.morula.init;

import dev.morula.protocol.Uids;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;

/** Tells who has connected to one of init's sockets, by what zygote knows and no app can change. */
public final class Peers {
  private final Map<Long, Integer> uids = new ConcurrentHashMap<>();
  private volatile int systemServer;

  Peers() {}

  void add(int pid, int uid) {
    uids.put((long) pid, uid);
  }

  void addSystemServer(int pid) {
    systemServer = pid;
  }

  void remove(int pid) {
    uids.remove((long) pid);
  }

  /** The uid of a process of the device, or of one that it has started. Empty for any other. */
  public OptionalInt uidOf(int pid) {
    if (isInit(pid)) {
      return OptionalInt.of(Uids.ROOT);
    }
    if (pid == 0) {
      return OptionalInt.empty();
    }
    for (long ancestor = pid; ancestor > 1; ) {
      Integer uid = uids.get(ancestor);
      if (uid != null) {
        return OptionalInt.of(uid);
      }
      Optional<ProcessHandle> process = ProcessHandle.of(ancestor);
      if (process.isEmpty() && ancestor == pid) {
        // It has gone, and left its socket to another.
        return OptionalInt.of(Uids.NOBODY);
      }
      ancestor = process.flatMap(ProcessHandle::parent).map(ProcessHandle::pid).orElse(0L);
    }
    return OptionalInt.empty();
  }

  /** Whether a process may have others started and killed. */
  boolean commandsZygote(int pid) {
    return isInit(pid) || (pid == systemServer && uids.containsKey((long) pid));
  }

  private static boolean isInit(int pid) {
    return pid == ProcessHandle.current().pid();
  }
}
