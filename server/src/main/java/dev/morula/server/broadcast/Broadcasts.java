package dev.morula.server.broadcast;

import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ComponentInfo;
import android.content.pm.ResolveInfo;
import dev.morula.server.core.Loop;
import dev.morula.server.pm.ComponentKind;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.process.ProcessList;
import dev.morula.server.process.ProcessListener;
import dev.morula.server.process.ProcessRecord;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends broadcasts, and keeps the receivers and the sticky ones. A local service. */
public final class Broadcasts implements ProcessListener {
  private final PackageRegistry packages;
  private final ReceiverRegistry receivers = new ReceiverRegistry();
  private final Map<Intent.FilterComparison, Broadcast> stickies = new LinkedHashMap<>();
  private final BroadcastQueue queue;

  public Broadcasts(Loop loop, ProcessList processes, PackageRegistry packages) {
    this.packages = packages;
    queue = new BroadcastQueue(loop, processes, this::prepare);
    processes.addListener(this);
    processes.addListener(queue);
  }

  public void send(Broadcast broadcast) {
    var rules = new BroadcastRules(packages.snapshot());
    rules.checkSender(broadcast);
    Intent intent = broadcast.intent().addFlags(Intent.FLAG_EXCLUDE_STOPPED_PACKAGES);
    if (broadcast.sticky()) {
      stickies.put(new Intent.FilterComparison(intent), broadcast);
    }
    List<Receiver> matches = new ArrayList<>(receivers.matching(broadcast));
    if (!broadcast.hasFlag(Intent.FLAG_RECEIVER_REGISTERED_ONLY)) {
      for (ResolveInfo match :
          rules
              .packages()
              .resolver()
              .query(ComponentKind.RECEIVER, intent, broadcast.resolvedType(), 0)) {
        matches.add(new Receiver.Declared(match.activityInfo, match.priority));
      }
    }
    matches.removeIf(receiver -> !rules.admits(broadcast, receiver));
    matches.sort(Comparator.comparingInt(Receiver::priority).reversed());
    queue.advance(new BroadcastRecord(broadcast, matches, /* initialSticky= */ false));
  }

  public void removeSticky(Intent intent) {
    stickies.remove(new Intent.FilterComparison(intent));
  }

  /** Registers a receiver, which at once gets the sticky broadcasts that it matches. */
  public void register(
      ProcessRecord process,
      String packageName,
      IIntentReceiver callback,
      IntentFilter filter,
      @Nullable String senderPermission,
      int flags) {
    var rules = new BroadcastRules(packages.snapshot());
    var receiver =
        new Receiver.Registered(
            process,
            callback,
            filter,
            packageName,
            senderPermission,
            rules.isExported(process, filter, flags));
    receivers.add(receiver);
    for (Broadcast sticky : stickies.values()) {
      if (receiver.matches(sticky) && rules.admits(sticky, receiver)) {
        var repeat =
            new Broadcast(
                sticky.intent(),
                sticky.resolvedType(),
                sticky.senderUid(),
                List.of(),
                false,
                true,
                BroadcastResult.NONE,
                null);
        queue.advance(new BroadcastRecord(repeat, List.of(receiver), /* initialSticky= */ true));
      }
    }
  }

  /** The first sticky broadcast that matches, which {@code registerReceiver} returns. */
  public @Nullable Intent sticky(IntentFilter filter) {
    for (Broadcast sticky : stickies.values()) {
      Intent intent = sticky.intent();
      if (filter.match(
              intent.getAction(),
              sticky.resolvedType(),
              intent.getScheme(),
              intent.getData(),
              intent.getCategories(),
              "Broadcasts")
          >= 0) {
        return new Intent(intent);
      }
    }
    return null;
  }

  public void unregister(IIntentReceiver callback) {
    receivers.remove(callback.asBinder());
  }

  /** The process's current receiver has finished. */
  public void finish(ProcessRecord process, BroadcastResult result, boolean abort) {
    queue.finish(process, result, abort);
  }

  /** Tells whether the receiver still exists. Delivery to a manifest's takes it out of stopped. */
  private boolean prepare(Receiver receiver) {
    return switch (receiver) {
      case Receiver.Registered registered -> receivers.contains(registered);
      case Receiver.Declared declared -> {
        ComponentInfo current =
            packages
                .snapshot()
                .componentInfo(ComponentKind.RECEIVER, declared.info().getComponentName(), 0);
        boolean exists =
            current != null
                && current.applicationInfo.sourceDir.equals(
                    declared.info().applicationInfo.sourceDir);
        if (exists) {
          packages.setStopped(declared.info().packageName, false);
        }
        yield exists;
      }
    };
  }

  @Override
  public void died(ProcessRecord process) {
    receivers.removeAllOf(process);
  }

  public void dump(PrintWriter out) {
    out.println("ACTIVITY MANAGER BROADCAST STATE (dumpsys activity broadcasts)");
    receivers.dump(out);
    queue.dump(out);
    out.println("  Sticky broadcasts for user 0:");
    stickies.values().forEach(sticky -> out.println("  * " + sticky.intent()));
  }
}
