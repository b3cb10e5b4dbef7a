package dev.morula.runtime.app;

import android.app.PropertyInvalidatedCache;
import dev.morula.runtime.link.Serves;

/** Every query goes to system_server, which therefore has no cache to invalidate. */
@Serves(PropertyInvalidatedCache.class)
public final class PropertyInvalidatedCacheNatives {
  private PropertyInvalidatedCacheNatives() {}

  public static boolean isDisabled(PropertyInvalidatedCache<?, ?> cache) {
    return true;
  }

  public static boolean sharedMemoryOkay(String name) {
    return false;
  }
}
