package dev.morula.server.packages.appops;

import android.app.AppOpsManager;
import android.companion.virtual.VirtualDeviceManager;
import android.os.RemoteCallbackList;
import com.android.internal.app.IAppOpsCallback;
import dev.morula.server.core.Callbacks;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Those who want to know when an op's mode changes. Thread-safe. */
final class ModeWatchers {
  /** With {@code OP_NONE} or no package, any matches. */
  private record Interest(int op, @Nullable String packageName) {}

  private record Interests(Set<Interest> all) {}

  private final RemoteCallbackList<IAppOpsCallback> watchers = new RemoteCallbackList<>();

  synchronized void add(IAppOpsCallback watcher, int op, @Nullable String packageName) {
    Set<Interest> interests =
        new HashSet<>(
            Set.of(
                new Interest(
                    op == AppOpsManager.OP_NONE ? op : AppOpsManager.opToSwitch(op), packageName)));
    watchers.<Interests>broadcast(
        (known, earlier) -> {
          if (known.asBinder().equals(watcher.asBinder())) {
            interests.addAll(earlier.all());
          }
        });
    watchers.register(watcher, new Interests(interests));
  }

  void remove(IAppOpsCallback watcher) {
    watchers.unregister(watcher);
  }

  synchronized void changed(int op, int uid, String packageName) {
    watchers.<Interests>broadcast(
        (watcher, interests) -> {
          if (interests.all().stream()
              .anyMatch(
                  interest ->
                      (interest.op() == AppOpsManager.OP_NONE
                              || interest.op() == AppOpsManager.opToSwitch(op))
                          && (interest.packageName() == null
                              || packageName.equals(interest.packageName())))) {
            Callbacks.tell(
                watcher,
                target ->
                    target.opChanged(
                        op, uid, packageName, VirtualDeviceManager.PERSISTENT_DEVICE_ID_DEFAULT));
          }
        });
  }
}
