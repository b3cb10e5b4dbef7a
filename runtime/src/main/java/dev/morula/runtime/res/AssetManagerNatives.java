package dev.morula.runtime.res;

import android.content.res.ApkAssets;
import android.content.res.AssetManager;
import android.content.res.TypedArray;
import android.os.ParcelFileDescriptor;
import android.util.ArraySet;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

@Serves(value = AssetManager.class, bound = true)
public final class AssetManagerNatives {
  private AssetManagerNatives() {}

  /** The image has no resource overlays, so the partitions are not scanned for them. */
  public static void createSystemAssetsInZygoteLocked(boolean reinitialize, String frameworkPath)
      throws IOException {
    if (sSystem() == null) {
      ApkAssets[] framework = {ApkAssets.loadFromPath(frameworkPath, ApkAssets.PROPERTY_SYSTEM)};
      sSystemApkAssetsSet(new ArraySet<>(framework));
      sSystemApkAssets(framework);
      AssetManager system = newAssetManager(true);
      sSystem(system);
      system.setApkAssets(framework, false);
    }
  }

  public static String getFrameworkApkPath() {
    return ThisProcess.image().frameworkRes().toString();
  }

  public static long nativeOpenAsset(long assets, String name, int mode) {
    return Utf8Names.passing(name, () -> openAsset(assets, name, mode));
  }

  public static ParcelFileDescriptor nativeOpenAssetFd(long assets, String name, long[] extent)
      throws IOException {
    return Utf8Names.passing(name, () -> openAssetFd(assets, name, extent));
  }

  @Hidden(value = AssetManager.class, member = "nativeOpenAsset")
  private static native long openAsset(long assets, String name, int mode);

  @Hidden(value = AssetManager.class, member = "nativeOpenAssetFd")
  private static native ParcelFileDescriptor openAssetFd(long assets, String name, long[] extent)
      throws IOException;

  /** The addresses are not used: see {@link TypedArrayNatives}. */
  public static void nativeApplyStyle(
      long assets,
      long theme,
      int styleAttribute,
      int styleResource,
      long parser,
      int[] attributes,
      long values,
      long indices) {
    TypedArray into = TypedArrayNatives.beingFilled();
    nativeApplyStyleWithArray(
        assets,
        theme,
        styleAttribute,
        styleResource,
        parser,
        attributes,
        TypedArrayNatives.mData(into),
        TypedArrayNatives.mIndices(into));
  }

  @Hidden(AssetManager.class)
  private static native void nativeApplyStyleWithArray(
      long assets,
      long theme,
      int styleAttribute,
      int styleResource,
      long parser,
      int[] attributes,
      int[] values,
      int[] indices);

  @Hidden(value = AssetManager.class, member = "<init>")
  private static native AssetManager newAssetManager(boolean isSystem);

  @Hidden(AssetManager.class)
  private static native @Nullable AssetManager sSystem();

  @Hidden(AssetManager.class)
  private static native void sSystem(AssetManager system);

  @Hidden(AssetManager.class)
  private static native void sSystemApkAssets(ApkAssets[] assets);

  @Hidden(AssetManager.class)
  private static native void sSystemApkAssetsSet(ArraySet<ApkAssets> assets);
}
