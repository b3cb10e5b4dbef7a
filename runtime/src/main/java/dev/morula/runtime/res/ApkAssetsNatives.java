package dev.morula.runtime.res;

import android.content.res.ApkAssets;
import android.content.res.loader.AssetsProvider;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Loads an APK by its true name, whatever characters that has. */
@Serves(value = ApkAssets.class, bound = true)
public final class ApkAssetsNatives {
  /** A path, and what the JVM makes of it when the library hands it back. */
  private record Name(String path, String garbled) {}

  /** Only of the few APKs for which the two differ, by their addresses. */
  private static final Map<Long, Name> NAMES = new ConcurrentHashMap<>();

  private ApkAssetsNatives() {}

  public static long nativeLoad(int format, String path, int flags, @Nullable AssetsProvider assets)
      throws IOException {
    long loaded = Utf8Names.passing(path, () -> load(format, path, flags, assets));
    if (Utf8Names.differs(path)) {
      NAMES.put(loaded, new Name(path, String.valueOf(pathOf(loaded))));
    }
    return loaded;
  }

  public static @Nullable String nativeGetAssetPath(long loaded) {
    String answer = pathOf(loaded);
    Name name = NAMES.get(loaded);
    return name != null && name.garbled().equals(answer) ? name.path() : answer;
  }

  @Hidden(value = ApkAssets.class, member = "nativeGetAssetPath")
  private static native @Nullable String pathOf(long loaded);

  @Hidden(value = ApkAssets.class, member = "nativeLoad")
  private static native long load(
      int format, String path, int flags, @Nullable AssetsProvider assets) throws IOException;
}
