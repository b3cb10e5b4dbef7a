package dev.morula.server.apps.service;

import android.app.Service;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.ServiceInfo;
import android.os.Binder;
import android.os.Build;
import android.os.UserHandle;
import dev.morula.server.apps.process.Exemptions;
import dev.morula.server.apps.process.ProcessRecord;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A service that somebody has asked for. It is its own token. */
final class ServiceRecord extends Binder {
  /** One {@code startService}, until the service is done with it. */
  static final class Start {
    final int id;
    final @Nullable Intent intent;
    int deliveries;

    /** How often the service has answered that it wants the intent again if it dies. */
    int completions;

    Start(int id, @Nullable Intent intent) {
      this.id = id;
      this.intent = intent;
    }
  }

  /** Which service: an isolated one may have several instances, each with a name. */
  record Key(ComponentName name, int uid, @Nullable String instanceName) {
    static Key of(ServiceInfo info, @Nullable String instanceName) {
      return new Key(info.getComponentName(), info.applicationInfo.uid, instanceName);
    }
  }

  final Key key;
  final ServiceInfo info;
  final Map<Intent.FilterComparison, ServiceBinding> bindings = new LinkedHashMap<>();
  final Deque<Start> pendingStarts = new ArrayDeque<>();
  final List<Start> deliveredStarts = new ArrayList<>();
  boolean started;
  int lastStartId;

  /** What {@code onStartCommand} last returned. */
  int startMode = Service.START_STICKY;

  /** The process that has the instance, or that is being started for it. */
  @Nullable ProcessRecord process;

  boolean created;
  int unansweredCalls;
  final Deadline answer = new Deadline();

  int crashes;
  Duration restartDelay = Duration.ZERO;
  Duration createTime = Duration.ZERO;
  final Deadline restart = new Deadline();

  /** The id of its notification while it is in the foreground, and else zero. */
  int foregroundId;

  int foregroundType;

  /** Why it may enter the foreground, as of its start or binding; null if it may not. */
  Exemptions.@Nullable Reason mayBeForeground;

  /** Whether it was started on the promise of a {@code startForeground} that has not come yet. */
  boolean owesForeground;

  final Deadline promise = new Deadline();

  /** For a foreground type that may run only for so long. */
  final Deadline timeLimit = new Deadline();

  boolean overTime;

  /** Whether it has ever been in the foreground, in this process or one before. */
  boolean wasForeground;

  ServiceRecord(ServiceInfo info, Key key) {
    this.key = key;
    this.info = info;
  }

  ComponentName name() {
    return info.getComponentName();
  }

  static boolean isLimitedInBackground(ApplicationInfo app) {
    return app.targetSdkVersion >= Build.VERSION_CODES.O && !app.isSystemApp();
  }

  boolean isIsolated() {
    return (info.flags & ServiceInfo.FLAG_ISOLATED_PROCESS) != 0;
  }

  List<Connection> connections() {
    return bindings.values().stream().flatMap(binding -> binding.connections.stream()).toList();
  }

  boolean isWanted() {
    return started || connections().stream().anyMatch(Connection::autoCreates);
  }

  /** The stronger reason stays. */
  void allowForeground(Exemptions.@Nullable Reason reason) {
    if (reason != null && (mayBeForeground == null || reason.compareTo(mayBeForeground) < 0)) {
      mayBeForeground = reason;
    }
  }

  void clearStarts() {
    started = false;
    pendingStarts.clear();
    deliveredStarts.clear();
  }

  @Override
  public String toString() {
    return "ServiceRecord{"
        + Integer.toHexString(System.identityHashCode(this))
        + " u"
        + UserHandle.getUserId(key.uid())
        + " "
        + name().flattenToShortString()
        + "}";
  }
}
