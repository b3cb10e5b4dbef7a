package dev.morula.runtime.link;

import android.app.ActivityThread;
import android.content.Context;
import android.content.pm.PackageManager;

/** What the bodies of {@link Refuses} call. */
public final class Refusals {
  private Refusals() {}

  /** Fails by name if the caller holds the permission, since a phone would then serve it. */
  public static void requireLacking(String permission, String method) {
    Context system = ActivityThread.currentActivityThread().getSystemContext();
    if (system.checkCallingOrSelfPermission(permission) == PackageManager.PERMISSION_GRANTED) {
      throw Unsupported.of(method);
    }
  }
}
