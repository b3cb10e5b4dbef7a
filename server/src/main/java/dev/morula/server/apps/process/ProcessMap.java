package dev.morula.server.apps.process;

import android.app.IApplicationThread;
import android.os.IBinder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Processes by each of the things that name one. */
final class ProcessMap {
  private record Key(String name, int uid) {}

  private final Map<Key, ProcessRecord> byName = new LinkedHashMap<>();
  private final Map<Integer, ProcessRecord> byPid = new HashMap<>();
  private final Map<IBinder, ProcessRecord> byThread = new HashMap<>();

  void add(ProcessRecord process) {
    byName.put(new Key(process.name(), process.uid()), process);
    if (process.pid() != 0) {
      byPid.put(process.pid(), process);
    }
  }

  void setPid(ProcessRecord process, int pid) {
    process.setPid(pid);
    byPid.put(pid, process);
  }

  void attach(ProcessRecord process, IApplicationThread thread) {
    process.attach(thread);
    byThread.put(thread.asBinder(), process);
  }

  void remove(ProcessRecord process) {
    IApplicationThread thread = process.thread();
    if (thread != null) {
      byThread.remove(thread.asBinder());
    }
    byName.remove(new Key(process.name(), process.uid()));
    byPid.remove(process.pid());
  }

  @Nullable ProcessRecord find(String name, int uid) {
    return byName.get(new Key(name, uid));
  }

  @Nullable ProcessRecord withPid(int pid) {
    return byPid.get(pid);
  }

  @Nullable ProcessRecord withThread(@Nullable IBinder thread) {
    return byThread.get(thread);
  }

  /** Oldest first. */
  Stream<ProcessRecord> stream() {
    return byName.values().stream();
  }
}
