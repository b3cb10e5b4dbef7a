package dev.morula.server.apps.broadcast;

import android.app.BroadcastOptions;
import android.content.IIntentReceiver;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ComponentInfo;
import android.os.UserHandle;
import dev.morula.server.apps.firewall.IntentFirewall;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.IntentResolver;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sends broadcasts, and keeps the receivers and the sticky ones. A local service. */
public final class Broadcasts implements ProcessListener {
  /** An app that sends faster than anybody can receive must not fill the system's memory. */
  static final int MAX_QUEUED_PER_SENDER = 10_000;

  private final Loop loop;

  private record StickyKey(Intent.FilterComparison intent, int userId) {}

  private final PackageRegistry packages;
  private final IntentFirewall firewall;
  private final ReceiverRegistry receivers = new ReceiverRegistry();
  private final Map<StickyKey, Broadcast> stickies = new LinkedHashMap<>();
  private final BroadcastQueue queue;

  public Broadcasts(
      Loop loop, ProcessList processes, PackageRegistry packages, IntentFirewall firewall) {
    this.loop = loop;
    this.firewall = firewall;
    this.packages = packages;
    queue = new BroadcastQueue(loop, processes, this::prepare);
    processes.addListener(this);
    processes.addListener(queue);
  }

  public void send(Broadcast broadcast) {
    loop.checkThread();
    var rules = new BroadcastRules(packages.snapshot());
    rules.checkSender(broadcast);
    int sender = broadcast.senderUid();
    if (!UserHandle.isCore(sender) && queue.queuedBy(sender) >= MAX_QUEUED_PER_SENDER) {
      throw new IllegalStateException(
          "Too many pending broadcasts, total of "
              + queue.queuedBy(sender)
              + ", from uid "
              + sender);
    }
    Intent intent = broadcast.intent().addFlags(Intent.FLAG_EXCLUDE_STOPPED_PACKAGES);
    if (broadcast.sticky()) {
      stickies.put(
          new StickyKey(new Intent.FilterComparison(intent), broadcast.audience().userId()),
          broadcast);
    }
    List<Receiver> matches = new ArrayList<>(receivers.matching(broadcast));
    if (!broadcast.hasFlag(Intent.FLAG_RECEIVER_REGISTERED_ONLY)) {
      matches.addAll(declared(broadcast, rules.packages()));
    }
    matches.removeIf(receiver -> !rules.admits(broadcast, receiver));
    matches.sort(Comparator.comparingInt(Receiver::priority).reversed());
    var record = new BroadcastRecord(broadcast, matches, /* initialSticky= */ false);
    if (broadcast.audience().hasOption(BroadcastOptions::isShareIdentityEnabled)) {
      record.disclosedSender =
          rules.packages().namesForUid(sender).stream().findFirst().orElse(null);
      matches.forEach(receiver -> packages.makeVisible(receiver.uid(), sender));
    }
    queue.advance(record);
  }

  private List<Receiver.Declared> declared(Broadcast broadcast, Packages snapshot) {
    return snapshot.users().running().stream()
        .filter(broadcast.audience()::includes)
        .flatMap(
            user ->
                snapshot
                    .of(user)
                    .resolver()
                    .query(ComponentKind.RECEIVER, broadcast.intent(), broadcast.resolvedType(), 0)
                    .stream())
        .filter(packages.visibleTo(broadcast.senderUid())::covers)
        .filter(
            match ->
                firewall.allows(
                    ComponentKind.RECEIVER,
                    broadcast.intent(),
                    broadcast.resolvedType(),
                    match.activityInfo,
                    broadcast.senderUid()))
        .map(match -> new Receiver.Declared(match.activityInfo, match.priority))
        .toList();
  }

  public void removeSticky(Intent intent, int userId) {
    stickies.remove(new StickyKey(new Intent.FilterComparison(intent), userId));
  }

  /** Whether an app that is not the system's has registered for this broadcast. */
  public boolean isAwaited(Broadcast broadcast) {
    return receivers.matching(broadcast).stream()
        .anyMatch(receiver -> !receiver.process().info().isSystemApp());
  }

  /** Runs an action once every broadcast has ended. */
  public void whenIdle(Runnable action) {
    queue.whenIdle(action);
  }

  /** Registers a receiver, which at once gets the sticky broadcasts that it matches. */
  public void register(
      ProcessRecord process,
      String packageName,
      IIntentReceiver callback,
      IntentFilter filter,
      @Nullable String senderPermission,
      int userId,
      int flags) {
    var rules = new BroadcastRules(packages.snapshot());
    var receiver =
        new Receiver.Registered(
            process,
            callback,
            filter,
            packageName,
            senderPermission,
            userId,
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
  public @Nullable Intent sticky(IntentFilter filter, int userId) {
    for (Broadcast sticky : stickies.values()) {
      Intent intent = sticky.intent();
      if (sticky.audience().includes(userId)
          && IntentResolver.match(filter, intent, sticky.resolvedType()) >= 0) {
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
        Packages user = packages.snapshot(UserHandle.getUserId(declared.uid()));
        ComponentInfo current =
            user.componentInfo(ComponentKind.RECEIVER, declared.info().getComponentName(), 0);
        boolean exists =
            user.isRunning()
                && current != null
                && current.applicationInfo.sourceDir.equals(
                    declared.info().applicationInfo.sourceDir);
        if (exists) {
          packages.noteStarted(declared.info().applicationInfo);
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
    out.println("  Sticky broadcasts:");
    stickies
        .values()
        .forEach(
            sticky -> out.println("  * u" + sticky.audience().userId() + " " + sticky.intent()));
  }
}
