package dev.morula.server.apps.broadcast;

import static java.util.Objects.requireNonNullElse;

import android.content.IntentFilter;
import android.os.IBinder;
import dev.morula.server.apps.process.ProcessRecord;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The registered receivers, indexed by action so that a broadcast meets only those that may match.
 */
final class ReceiverRegistry {
  /** AOSP's {@code BroadcastController.MAX_RECEIVERS_ALLOWED_PER_APP}. */
  static final int MAX_PER_PROCESS = 1000;

  private final Map<String, Set<Receiver.Registered>> byAction = new HashMap<>();
  private final Map<IBinder, List<Receiver.Registered>> byCallback = new HashMap<>();
  private final Map<ProcessRecord, Set<IBinder>> byProcess = new HashMap<>();

  void add(Receiver.Registered receiver) {
    IBinder callback = receiver.callback().asBinder();
    List<Receiver.Registered> filters = byCallback.getOrDefault(callback, List.of());
    if (!filters.isEmpty() && filters.getFirst().process() != receiver.process()) {
      throw new IllegalArgumentException(
          "Receiver was previously registered for " + filters.getFirst().process());
    }
    if (filters.stream()
        .anyMatch(other -> IntentFilter.filterEquals(other.filter(), receiver.filter()))) {
      return;
    }
    Set<IBinder> callbacks =
        byProcess.computeIfAbsent(receiver.process(), process -> new HashSet<>());
    if (filters.isEmpty() && callbacks.size() >= MAX_PER_PROCESS) {
      throw new IllegalStateException(
          "Too many receivers, total of "
              + callbacks.size()
              + ", registered for pid: "
              + receiver.process().pid()
              + ", callerPackage: "
              + receiver.packageName());
    }
    callbacks.add(callback);
    byCallback.computeIfAbsent(callback, binder -> new ArrayList<>()).add(receiver);
    actionsOf(receiver)
        .forEach(
            action -> byAction.computeIfAbsent(action, key -> new LinkedHashSet<>()).add(receiver));
  }

  void remove(IBinder callback) {
    for (Receiver.Registered receiver :
        requireNonNullElse(byCallback.remove(callback), List.<Receiver.Registered>of())) {
      byProcess.computeIfPresent(
          receiver.process(), (process, callbacks) -> without(callbacks, callback));
      actionsOf(receiver)
          .forEach(
              action ->
                  byAction.computeIfPresent(
                      action, (key, receivers) -> without(receivers, receiver)));
    }
  }

  void removeAllOf(ProcessRecord process) {
    List.copyOf(byProcess.getOrDefault(process, Set.of())).forEach(this::remove);
  }

  boolean contains(Receiver.Registered receiver) {
    return byCallback.containsKey(receiver.callback().asBinder());
  }

  List<Receiver.Registered> matching(Broadcast broadcast) {
    return byAction.getOrDefault(broadcast.intent().getAction(), Set.of()).stream()
        .filter(receiver -> receiver.matches(broadcast))
        .toList();
  }

  void dump(PrintWriter out) {
    out.println("  Registered Receivers:");
    byCallback.values().stream()
        .flatMap(List::stream)
        .forEach(
            receiver ->
                out.println(
                    "  * " + receiver.process().toShortString() + " " + actionsOf(receiver)));
  }

  static List<String> actionsOf(Receiver.Registered receiver) {
    return IntStream.range(0, receiver.filter().countActions())
        .mapToObj(receiver.filter()::getAction)
        .toList();
  }

  private static <T> @Nullable Set<T> without(Set<T> set, T element) {
    set.remove(element);
    return set.isEmpty() ? null : set;
  }
}
