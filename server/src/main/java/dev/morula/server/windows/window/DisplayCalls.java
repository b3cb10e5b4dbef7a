package dev.morula.server.windows.window;

import android.app.IApplicationThread;
import android.content.res.Configuration;
import android.graphics.Point;
import android.os.Bundle;
import android.os.IBinder;
import android.util.Size;
import android.view.Display;
import android.view.Gravity;
import android.view.IRotationWatcher;
import android.view.IWindowManager;
import android.window.WindowContextInfo;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.display.Displays;

/** The {@code window} service's calls on displays, their rotation and the animation scales. */
final class DisplayCalls extends IWindowManager.Default {
  private final Loop loop;
  private final WindowContexts contexts;
  private final Displays displays;
  private final DisplaySettings settings;
  private final PackageRegistry packages;

  DisplayCalls(
      Loop loop,
      Displays displays,
      DisplaySettings settings,
      WindowContexts contexts,
      PackageRegistry packages) {
    this.loop = loop;
    this.contexts = contexts;
    this.displays = displays;
    this.settings = settings;
    this.packages = packages;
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
    settings.setAnimationScale(which, scale);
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
    settings.lockRotation(rotation == -1 ? getDefaultDisplayRotation() : rotation);
  }

  @Override
  public void thawRotation(String caller) {
    enforce(android.Manifest.permission.SET_ORIENTATION, "thawRotation");
    settings.lockRotation(null);
  }

  private void enforce(String permission, String operation) {
    packages.snapshot().permissions().enforce(permission, Caller.current(), operation);
  }

  @Override
  public WindowContextInfo attachWindowContextToWindowToken(
      IApplicationThread app, IBinder client, IBinder token) {
    return loop.call(() -> contexts.attach(app, client));
  }

  @Override
  public int getImeDisplayId() {
    return Display.DEFAULT_DISPLAY;
  }
}
