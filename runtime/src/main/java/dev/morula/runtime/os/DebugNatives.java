package dev.morula.runtime.os;

import android.os.Debug;
import dev.morula.runtime.binder.BinderDriver;
import dev.morula.runtime.link.Serves;

@Serves(Debug.class)
public final class DebugNatives {
  private DebugNatives() {}

  public static int getBinderLocalObjectCount() {
    return BinderDriver.get().localObjectCount();
  }
}
