package dev.morula.server.apps.service;

import android.os.IBinder;
import dev.morula.server.apps.process.ProcessRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All connections to services, by the callback through which their client unbinds. */
final class Connections {
  /** AOSP's {@code ActivityManagerConstants.DEFAULT_MAX_SERVICE_CONNECTIONS_PER_PROCESS}. */
  static final int MAX_PER_PROCESS = 3000;

  private final Map<IBinder, List<Connection>> byCallback = new HashMap<>();
  private final Map<ProcessRecord, Integer> counts = new HashMap<>();

  boolean hasRoomFor(ProcessRecord client) {
    return counts.getOrDefault(client, 0) < MAX_PER_PROCESS;
  }

  void add(Connection connection) {
    counts.merge(connection.client(), 1, Integer::sum);
    connection.binding().connections.add(connection);
    byCallback
        .computeIfAbsent(connection.callback().asBinder(), _ -> new ArrayList<>())
        .add(connection);
  }

  /** Returns the connections that have ended. */
  List<Connection> remove(IBinder callback) {
    List<Connection> ended = byCallback.getOrDefault(callback, List.of());
    byCallback.remove(callback);
    for (Connection connection : ended) {
      connection.binding().connections.remove(connection);
      counts.computeIfPresent(connection.client(), (_, count) -> count == 1 ? null : count - 1);
    }
    return ended;
  }

  List<IBinder> callbacksOf(ProcessRecord client) {
    return byCallback.entrySet().stream()
        .filter(entry -> entry.getValue().getFirst().client() == client)
        .map(Map.Entry::getKey)
        .toList();
  }
}
