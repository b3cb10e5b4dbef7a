package dev.morula.server.apps.process;

import android.app.IApplicationThread;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.os.Binder;
import android.os.Build;
import android.os.IBinder;
import dev.morula.protocol.SpawnRequest;
import dev.morula.server.core.Events;
import dev.morula.server.core.FakeLoop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * A process list over a zygote that starts nothing: its processes attach when the loop next runs.
 */
public final class FakeProcesses implements Zygote {
  public static final Events NO_EVENTS = (tag, values) -> {};

  public final FakeLoop loop = new FakeLoop();
  public final ProcessList list = new ProcessList(loop, this, (process, thread) -> {}, NO_EVENTS);
  public final List<Integer> killed = new ArrayList<>();
  public final Set<Integer> frozen = new HashSet<>();
  public Function<String, IApplicationThread> threads = name -> new SilentApp();
  public boolean attaches = true;

  /** Whether a pid comes only when the loop next runs, as on a device. */
  public boolean slowZygote;

  public int starts;
  public int refills;

  /** An app that ignores every call. */
  public static class SilentApp extends IApplicationThread.Default {
    private final Binder binder = new Binder();

    @Override
    public IBinder asBinder() {
      return binder;
    }
  }

  /** Fills in what says where a component runs: in the main process of its package. */
  public static <T extends ComponentInfo> T declare(
      T component, String packageName, int uid, String name) {
    component.packageName = packageName;
    component.name = name;
    component.processName = packageName;
    component.applicationInfo = new ApplicationInfo();
    component.applicationInfo.packageName = packageName;
    component.applicationInfo.uid = uid;
    component.applicationInfo.targetSdkVersion = Build.VERSION_CODES.BAKLAVA;
    return component;
  }

  /** An attached process of the package. */
  public ProcessRecord run(String packageName, int uid) {
    ProcessRecord process =
        list.obtain(declare(new ActivityInfo(), packageName, uid, "Main"), "test");
    loop.runUntilIdle();
    return process;
  }

  @Override
  public void start(SpawnRequest request, IntConsumer onStarted) {
    int pid = 1000 + ++starts;
    long seq = Long.parseLong(request.args().getFirst().substring("seq=".length()));
    if (slowZygote) {
      loop.post(() -> onStarted.accept(pid));
    } else {
      onStarted.accept(pid);
    }
    if (attaches) {
      loop.post(() -> list.attach(pid, seq, threads.apply(request.niceName())));
    }
  }

  @Override
  public void awaitStarts() {}

  @Override
  public void kill(int pid) {
    killed.add(pid);
    loop.post(() -> list.exited(pid, 137));
  }

  @Override
  public void idle() {
    refills++;
  }

  @Override
  public void setFrozen(int pid, boolean on) {
    var _ = on ? frozen.add(pid) : frozen.remove(pid);
  }
}
