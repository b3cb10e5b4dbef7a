package dev.morula.runtime.sys;

import dalvik.system.CloseGuard;
import java.lang.ref.Cleaner;

/** Tells StrictMode of what is collected before it was closed. */
public final class Leaks {
  private static final class Held {
    static final Cleaner CLEANER = Cleaner.create();
  }

  private Leaks() {}

  /** Returns the guard to close with the resource. */
  public static CloseGuard watch(Object resource) {
    CloseGuard guard = CloseGuard.get();
    if (CloseGuard.isEnabled()) {
      guard.open("close");
      Held.CLEANER.register(resource, guard::warnIfOpen);
    }
    return guard;
  }
}
