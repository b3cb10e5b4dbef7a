package dev.morula.runtime.binder;

import android.os.Debug;
import dev.morula.runtime.link.Serves;

@Serves(Debug.class)
public final class BinderCountNatives {
  private BinderCountNatives() {}

  public static int getBinderLocalObjectCount() {
    return BinderDriver.get().localObjectCount();
  }

  public static int getBinderProxyObjectCount() {
    return BinderDriver.proxyCount();
  }

  public static int getBinderDeathObjectCount() {
    return BinderDriver.deathRecipientCount();
  }
}
