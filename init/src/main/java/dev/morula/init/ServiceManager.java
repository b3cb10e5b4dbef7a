package dev.morula.init;

import dev.morula.protocol.ProcessTable;
import dev.morula.protocol.ServiceAddress;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names under which processes publish Binder objects. A name goes when its process does. */
public final class ServiceManager {
  private final SortedMap<String, ServiceAddress> services = new TreeMap<>();
  private final ProcessTable processes;

  ServiceManager(ProcessTable processes) {
    this.processes = processes;
  }

  /** The service, or null. */
  public synchronized @Nullable ServiceAddress check(String name) {
    return services.get(name);
  }

  /** All services, by name. */
  public synchronized SortedMap<String, ServiceAddress> list() {
    return new TreeMap<>(services);
  }

  synchronized void add(String name, ServiceAddress address) {
    // A request can be read after its sender's death has been handled.
    if (processes.find(address.pid()) == null) {
      throw new IllegalArgumentException(
          "process " + address.pid() + " is not running on this device");
    }
    services.put(name, address);
  }

  synchronized void removeAllOf(int pid) {
    services.values().removeIf(address -> address.pid() == pid);
  }
}
