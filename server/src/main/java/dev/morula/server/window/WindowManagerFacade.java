package dev.morula.server.window;

import android.app.IApplicationThread;
import android.content.res.Configuration;
import android.graphics.Bitmap;
import android.graphics.Point;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Size;
import android.view.Display;
import android.view.Gravity;
import android.view.IRotationWatcher;
import android.view.IWindowSession;
import android.view.IWindowSessionCallback;
import android.view.InsetsState;
import android.window.WindowContextInfo;
import dev.morula.server.core.Caller;
import dev.morula.server.core.SystemContext;
import dev.morula.server.display.Displays;
import dev.morula.server.process.ProcessList;
import org.jspecify.annotations.Nullable;

/** The {@code window} service. */
final class WindowManagerFacade extends KeyguardCalls {
  private final ProcessList processes;
  private final Windows windows;
  private final KeyPolicy keys;
  private final DisplaySettings settings;
  private final WindowAdmission admission;
  private final Displays displays;

  WindowManagerFacade(
      SystemContext system,
      Windows windows,
      DisplaySettings settings,
      WindowAdmission admission,
      KeyPolicy keys) {
    super(system);
    this.keys = keys;
    processes = system.localServices().get(ProcessList.class);
    this.windows = windows;
    this.settings = settings;
    this.admission = admission;
    displays = system.localServices().get(Displays.class);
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
  public WindowContextInfo attachWindowContextToDisplayArea(
      IApplicationThread app, IBinder client, int type, int displayId, Bundle options) {
    return attachWindowContextToDisplayContent(app, client, displayId);
  }

  @Override
  public WindowContextInfo attachWindowContextToDisplayContent(
      IApplicationThread app, IBinder client, int displayId) {
    boolean own = displayId != Display.DEFAULT_DISPLAY && displays.find(displayId) != null;
    return new WindowContextInfo(
        own ? displays.configuration(displayId) : new Configuration(), displayId);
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
  public boolean hasNavigationBar(int displayId) {
    return displayId == Display.DEFAULT_DISPLAY;
  }

  @Override
  public int getPreferredOptionsPanelGravity(int displayId) {
    return Gravity.CENTER_HORIZONTAL | Gravity.BOTTOM;
  }

  @Override
  public void getInitialDisplaySize(int displayId, Point size) {
    Size built = displays.get(displayId).panel().size();
    size.set(built.getWidth(), built.getHeight());
  }

  @Override
  public void getBaseDisplaySize(int displayId, Point size) {
    Size base = displays.get(displayId).naturalSize();
    size.set(base.getWidth(), base.getHeight());
  }

  @Override
  public int getInitialDisplayDensity(int displayId) {
    return displays.get(displayId).panel().density();
  }

  @Override
  public int getBaseDisplayDensity(int displayId) {
    return displays.get(displayId).density();
  }

  @Override
  public float getCurrentAnimatorScale() {
    return settings.animatorScale();
  }

  @Override
  public float getAnimationScale(int which) {
    return settings.animationScales().get(which);
  }

  @Override
  public float[] getAnimationScales() {
    return new float[] {getAnimationScale(0), getAnimationScale(1), getAnimationScale(2)};
  }

  @Override
  public void setAnimationScale(int which, float scale) {
    enforce(android.Manifest.permission.SET_ANIMATION_SCALE, "setAnimationScale");
    loop.run(() -> settings.setAnimationScale(which, scale));
  }

  @Override
  public void setAnimationScales(float[] scales) {
    for (int which = 0; which < scales.length; which++) {
      setAnimationScale(which, scales[which]);
    }
  }

  @Override
  public int getDefaultDisplayRotation() {
    return displays.main().rotation();
  }

  @Override
  public int watchRotation(IRotationWatcher watcher, int displayId) {
    settings.rotationWatchers.add(watcher);
    return getDefaultDisplayRotation();
  }

  @Override
  public void removeRotationWatcher(IRotationWatcher watcher) {
    settings.rotationWatchers.remove(watcher);
  }

  @Override
  public boolean isRotationFrozen() {
    return settings.lockedRotation() != null;
  }

  @Override
  public void freezeRotation(int rotation, String caller) {
    enforce(android.Manifest.permission.SET_ORIENTATION, "freezeRotation");
    loop.run(() -> settings.lockRotation(rotation == -1 ? getDefaultDisplayRotation() : rotation));
  }

  @Override
  public void thawRotation(String caller) {
    enforce(android.Manifest.permission.SET_ORIENTATION, "thawRotation");
    loop.run(() -> settings.lockRotation(null));
  }

  @Override
  public void closeSystemDialogs(String reason) {
    loop.run(() -> keys.closeSystemDialogs(reason));
  }

  @Override
  public @Nullable Bitmap snapshotTaskForRecents(int taskId) {
    enforce(android.Manifest.permission.READ_FRAME_BUFFER, "snapshotTaskForRecents");
    loop.run(
        () ->
            windows
                .displays()
                .forEach(display -> windows.snapshots.keep(taskId, display.onScreen())));
    return windows.snapshots.of(taskId);
  }
}
