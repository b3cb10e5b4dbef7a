package dev.morula.server.windows.wallpaper;

import android.app.IWallpaperManager;
import android.content.Context;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;

/** Publishes {@code wallpaper}. */
public final class WallpaperManagerService extends SystemService {
  private final PackageRegistry registry;

  public WallpaperManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
  }

  @Override
  public void onStart() {
    OnDemandBinder.publish(
        Context.WALLPAPER_SERVICE,
        IWallpaperManager.class,
        () ->
            new WallpaperFacade(
                system.context(), registry, system.folder().data().resolve("system/wallpapers")));
  }
}
