package dev.morula.server.window;

import android.app.IApplicationThread;
import android.content.res.Configuration;
import android.graphics.Point;
import android.os.Bundle;
import android.os.IBinder;
import android.os.RemoteException;
import android.util.Size;
import android.view.Gravity;
import android.view.IRotationWatcher;
import android.view.IWindowManager;
import android.view.IWindowSession;
import android.view.IWindowSessionCallback;
import android.view.InsetsState;
import android.window.WindowContextInfo;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.display.Displays;
import dev.morula.server.display.LogicalDisplay;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.process.ProcessList;

@Facade
@Ignores(
    reason = "The device has no keyguard and no safe mode, and neither blurs nor records",
    methods = {
      "isKeyguardLocked",
      "isKeyguardSecure",
      "isSafeModeEnabled",
      "registerCrossWindowBlurEnabledListener",
      "unregisterCrossWindowBlurEnabledListener",
      "registerScreenRecordingCallback",
      "unregisterScreenRecordingCallback",
      "showStrictModeViolation",
      "isGlobalKey"
    })
@Ignores(
    reason =
        "A window context has the display's configuration, which reaches it with the process's",
    methods = "detachWindowContext")
final class WindowManagerFacade extends IWindowManager.Default {
  private final Loop loop;
  private final ProcessList processes;
  private final DisplayContent content;
  private final DisplaySettings settings;
  private final WindowAdmission admission;
  private final Displays displays;
  private final PackageRegistry packages;

  WindowManagerFacade(
      SystemContext system,
      DisplayContent content,
      DisplaySettings settings,
      WindowAdmission admission) {
    loop = system.loop();
    processes = system.localServices().get(ProcessList.class);
    this.content = content;
    this.settings = settings;
    this.admission = admission;
    displays = system.localServices().get(Displays.class);
    packages = system.localServices().get(PackageRegistry.class);
  }

  @Override
  public IWindowSession openSession(IWindowSessionCallback callback) throws RemoteException {
    Caller owner = Caller.current();
    var session =
        new Session(
            loop,
            owner,
            content,
            admission,
            reason -> processes.notResponding(owner.pid(), reason));
    callback.asBinder().linkToDeath(() -> loop.post(session::close), 0);
    settings.sessions.add(callback);
    return new SessionFacade(loop, session);
  }

  @Override
  public boolean isWindowToken(IBinder token) {
    return loop.call(() -> content.stack.activity(token) != null);
  }

  @Override
  public boolean getWindowInsets(int displayId, IBinder token, InsetsState insets) {
    insets.set(loop.call(content.frames::displayInsets), true);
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
    return new WindowContextInfo(new Configuration(), displayId);
  }

  @Override
  public boolean isInTouchMode(int displayId) {
    return loop.call(content::isInTouchMode);
  }

  @Override
  public void setInTouchMode(boolean inTouchMode, int displayId) {
    setInTouchModeOnAllDisplays(inTouchMode);
  }

  @Override
  public void setInTouchModeOnAllDisplays(boolean inTouchMode) {
    loop.run(() -> content.setInTouchMode(inTouchMode));
  }

  @Override
  public boolean hasNavigationBar(int displayId) {
    return true;
  }

  @Override
  public int getPreferredOptionsPanelGravity(int displayId) {
    return Gravity.CENTER_HORIZONTAL | Gravity.BOTTOM;
  }

  @Override
  public void getInitialDisplaySize(int displayId, Point size) {
    size.set(LogicalDisplay.PHYSICAL.bounds().width(), LogicalDisplay.PHYSICAL.bounds().height());
  }

  @Override
  public void getBaseDisplaySize(int displayId, Point size) {
    Size base = displays.main().naturalSize();
    size.set(base.getWidth(), base.getHeight());
  }

  @Override
  public int getInitialDisplayDensity(int displayId) {
    return LogicalDisplay.PHYSICAL.density();
  }

  @Override
  public int getBaseDisplayDensity(int displayId) {
    return displays.main().density();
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

  private void enforce(String permission, String operation) {
    packages.snapshot().permissions().enforce(permission, Caller.current(), operation);
  }
}
