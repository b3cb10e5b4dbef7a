package dev.morula.server.windows.window;

import android.graphics.Bitmap;
import android.os.IBinder;
import android.os.RemoteException;
import android.view.IWindowManager;
import android.view.IWindowSession;
import android.view.IWindowSessionCallback;
import android.view.InsetsState;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Part;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.keyguard.KeyguardCalls;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code window} service. */
@Facade
@Ignores(
    reason = "The device neither blurs nor records",
    methods = {
      "registerCrossWindowBlurEnabledListener",
      "unregisterCrossWindowBlurEnabledListener",
      "registerScreenRecordingCallback",
      "unregisterScreenRecordingCallback",
      "showStrictModeViolation",
      "isGlobalKey"
    })
@Ignores(
    reason = "A window context has its display's configuration, which is given when it attaches",
    methods = "detachWindowContext")
@Empty(reason = "The device hashes no display", methods = "getSupportedDisplayHashAlgorithms")
@Ignores(reason = "The device hashes no display", methods = "verifyDisplayHash")
@Ignores(
    reason = "Windows in different processes do not wait for each other",
    methods = "markSurfaceSyncGroupReady")
@Lacks(feature = "drawing in step with another process", methods = "addToSurfaceSyncGroup")
final class WindowManagerFacade extends IWindowManager.Default {
  @Part final KeyguardCalls keyguardCalls;
  @Part final DisplayCalls displayCalls;
  private final Loop loop;
  private final PackageRegistry packages;
  private final ProcessList processes;
  private final Consumer<String> closeSystemDialogs;
  private final Windows windows;
  private final TaskSnapshots snapshots;
  private final DisplaySettings settings;
  private final WindowAdmission admission;

  WindowManagerFacade(
      Loop loop,
      PackageRegistry packages,
      ProcessList processes,
      WindowAdmission admission,
      TaskSnapshots snapshots,
      DisplaySettings settings,
      Consumer<String> closeSystemDialogs,
      KeyguardCalls keyguardCalls,
      DisplayCalls displayCalls) {
    this.loop = loop;
    this.packages = packages;
    this.processes = processes;
    this.admission = admission;
    this.snapshots = snapshots;
    this.settings = settings;
    this.closeSystemDialogs = closeSystemDialogs;
    this.keyguardCalls = keyguardCalls;
    this.displayCalls = displayCalls;
    windows = admission.windows();
  }

  @Override
  public boolean isSafeModeEnabled() {
    return packages.snapshot().isSafeMode();
  }

  /** Input is aimed by the windows themselves, so it is current once the loop has caught up. */
  @Override
  public void syncInputTransactions(boolean waitForAnimations) {
    loop.run(() -> {});
  }

  @Override
  public IWindowSession openSession(IWindowSessionCallback callback) throws RemoteException {
    Caller owner = Caller.current();
    var session =
        new Session(
            loop,
            owner,
            windows,
            admission,
            reason -> processes.notResponding(owner.pid(), reason));
    callback.asBinder().linkToDeath(() -> loop.post(session::close), 0);
    settings.sessions.add(callback);
    return new SessionFacade(loop, session);
  }

  @Override
  public boolean isWindowToken(IBinder token) {
    return loop.call(() -> windows.activity(token) != null);
  }

  @Override
  public boolean getWindowInsets(int displayId, IBinder token, InsetsState insets) {
    insets.set(
        loop.call(
            () -> {
              DisplayContent display = windows.find(displayId);
              return display == null ? new InsetsState() : display.frames.displayInsets();
            }),
        true);
    return false;
  }

  @Override
  public boolean isInTouchMode(int displayId) {
    return loop.call(windows::isInTouchMode);
  }

  @Override
  public void setInTouchMode(boolean inTouchMode, int displayId) {
    setInTouchModeOnAllDisplays(inTouchMode);
  }

  @Override
  public void setInTouchModeOnAllDisplays(boolean inTouchMode) {
    loop.run(() -> windows.setInTouchMode(inTouchMode));
  }

  @Override
  public void closeSystemDialogs(String reason) {
    loop.run(() -> closeSystemDialogs.accept(reason));
  }

  @Override
  public @Nullable Bitmap snapshotTaskForRecents(int taskId) {
    packages
        .snapshot()
        .permissions()
        .enforce(
            android.Manifest.permission.READ_FRAME_BUFFER,
            Caller.current(),
            "snapshotTaskForRecents");
    loop.run(
        () -> windows.displays().forEach(display -> snapshots.keep(taskId, display.onScreen())));
    return snapshots.of(taskId);
  }
}
