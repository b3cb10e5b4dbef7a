package dev.morula.server.window;

import android.app.IWallpaperManager;
import android.content.Context;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Says, as on a car or a television, that the device has no wallpaper. */
public final class WallpaperManagerService extends SystemService {
  public WallpaperManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.WALLPAPER_SERVICE, new WallpaperManagerFacade());
  }

  @Facade
  @Ignores(
      reason = "The device has no wallpaper",
      methods = {
        "isWallpaperSupported",
        "isSetWallpaperAllowed",
        "getWallpaperColors",
        "getWallpaperInfoWithFlags",
        "registerWallpaperColorsCallback",
        "unregisterWallpaperColorsCallback"
      })
  private static final class WallpaperManagerFacade extends IWallpaperManager.Default {}
}
