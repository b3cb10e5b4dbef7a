package dev.morula.server.packages.appops;

import android.os.UserHandle;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.permission.RuntimePermissions;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Revokes what was granted "only this time" once the app is out of use. It belongs to the loop. */
final class OneTimePermissions implements ProcessListener {
  private enum Use {
    IN_USE,
    IN_BACKGROUND,
    DEAD
  }

  private static final class Watch {
    final RuntimePermissions.OneTimeSession session;
    Use use = Use.IN_USE;
    Loop.@Nullable Timer end;

    Watch(RuntimePermissions.OneTimeSession session) {
      this.session = session;
    }

    void cancel() {
      if (end != null) {
        end.cancel();
      }
    }
  }

  private final Loop loop;
  private final ProcessList processes;
  private final RuntimePermissions permissions;
  private final Map<Integer, Watch> byUid = new HashMap<>();

  OneTimePermissions(Loop loop, ProcessList processes, RuntimePermissions permissions) {
    this.loop = loop;
    this.processes = processes;
    this.permissions = permissions;
  }

  void start(RuntimePermissions.OneTimeSession session) {
    Watch earlier = byUid.put(session.uid(), new Watch(session));
    if (earlier != null) {
      earlier.cancel();
    }
    review(session.uid());
  }

  @Override
  public void ranked(ProcessRecord process, Importance importance) {
    review(process.uid());
  }

  @Override
  public void died(ProcessRecord process) {
    review(process.uid());
  }

  private void review(int uid) {
    Watch watch = byUid.get(uid);
    if (watch == null) {
      return;
    }
    Use use =
        processes.all().stream().noneMatch(process -> process.uid() == uid && !process.isDead())
            ? Use.DEAD
            : processes.importanceOfUid(uid).compareTo(Importance.PERCEPTIBLE) <= 0
                ? Use.IN_USE
                : Use.IN_BACKGROUND;
    if (use == watch.use) {
      return;
    }
    watch.use = use;
    watch.cancel();
    if (use != Use.IN_USE) {
      watch.end =
          loop.scheduleEvent(
              use == Use.DEAD ? watch.session.afterDeath() : watch.session.timeout(),
              () -> {
                byUid.remove(uid);
                permissions.revokeOneTime(
                    UserHandle.getUserId(uid), watch.session.packageName()::equals);
              });
    }
  }
}
