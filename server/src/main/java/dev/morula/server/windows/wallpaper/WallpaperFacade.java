package dev.morula.server.windows.wallpaper;

import android.Manifest;
import android.app.IWallpaperManager;
import android.app.IWallpaperManagerCallback;
import android.app.WallpaperColors;
import android.app.WallpaperManager;
import android.content.Context;
import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Rect;
import android.os.Binder;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.os.UserHandle;
import android.util.ExceptionUtils;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code wallpaper} service. */
@Facade
@Ignores(reason = "No live wallpaper runs", methods = "getWallpaperInfoWithFlags")
@Ignores(
    reason = "A picture has no name, and is neither scrolled nor padded",
    methods = {"hasNamedWallpaper", "setDimensionHints", "setDisplayPadding"})
final class WallpaperFacade extends IWallpaperManager.Default {

  private final Context context;
  private final PackageRegistry registry;
  private final Path folder;
  private final Callbacks<IWallpaperManagerCallback> colourListeners = new Callbacks<>();

  WallpaperFacade(Context context, PackageRegistry registry, Path folder) {
    this.context = context;
    this.registry = registry;
    this.folder = folder;
  }

  @Override
  public boolean isWallpaperSupported(String caller) {
    return true;
  }

  @Override
  public boolean isSetWallpaperAllowed(String caller) {
    return true;
  }

  @Override
  public boolean isStaticWallpaper(int which) {
    return true;
  }

  @Override
  public int getWidthHint(int displayId) {
    return context.getResources().getDisplayMetrics().widthPixels;
  }

  @Override
  public int getHeightHint(int displayId) {
    return context.getResources().getDisplayMetrics().heightPixels;
  }

  @Override
  public ParcelFileDescriptor setWallpaper(
      @Nullable String name,
      String caller,
      int @Nullable [] orientations,
      @Nullable List<Rect> crops,
      boolean allowBackup,
      Bundle result,
      int which,
      IWallpaperManagerCallback whenDone,
      int userId) {
    enforce(Manifest.permission.SET_WALLPAPER);
    Unsupported.report("showing an app's wallpaper");
    int id =
        1
            + Math.max(
                getWallpaperIdForUser(WallpaperManager.FLAG_SYSTEM, userId),
                getWallpaperIdForUser(WallpaperManager.FLAG_LOCK, userId));
    clear(which);
    result.putInt(WallpaperManager.EXTRA_NEW_WALLPAPER_ID, id);
    try {
      File picture = Files.createDirectories(folder).resolve(screenOf(which) + "-" + id).toFile();
      return ParcelFileDescriptor.open(
          picture,
          ParcelFileDescriptor.MODE_CREATE | ParcelFileDescriptor.MODE_WRITE_ONLY,
          context.getMainThreadHandler(),
          _ -> {
            Callbacks.tell(whenDone, IWallpaperManagerCallback::onWallpaperChanged);
            announce();
          });
    } catch (IOException e) {
      throw ExceptionUtils.wrap(e);
    }
  }

  /** With no picture, the app is given the framework's own. */
  @Override
  public @Nullable ParcelFileDescriptor getWallpaperWithFeature(
      String caller,
      @Nullable String tag,
      @Nullable IWallpaperManagerCallback callback,
      int which,
      @Nullable Bundle size,
      int userId,
      boolean cropped) {
    if (!registry
        .snapshot()
        .permissions()
        .isGranted(Manifest.permission.MANAGE_EXTERNAL_STORAGE, Caller.current().uid())) {
      enforce(Manifest.permission.READ_EXTERNAL_STORAGE);
    }
    File picture = pictureOf(which);
    try {
      return picture == null
          ? null
          : ParcelFileDescriptor.open(picture, ParcelFileDescriptor.MODE_READ_ONLY);
    } catch (FileNotFoundException justCleared) {
      return null;
    }
  }

  @Override
  public int getWallpaperIdForUser(int which, int userId) {
    File picture = pictureOf(which);
    if (picture == null) {
      return which == WallpaperManager.FLAG_LOCK ? -1 : 1;
    }
    return Integer.parseInt(picture.getName().replaceFirst(".*-", ""));
  }

  @Override
  public void clearWallpaper(String caller, int which, int userId) {
    enforce(Manifest.permission.SET_WALLPAPER);
    clear(which);
    announce();
  }

  /** Null, as Android allows, until an app has set a picture. */
  @Override
  public @Nullable WallpaperColors getWallpaperColors(int which, int userId, int displayId) {
    File picture = pictureOf(which);
    Bitmap pixels = picture == null ? null : BitmapFactory.decodeFile(picture.getPath());
    return pixels == null ? null : WallpaperColors.fromBitmap(pixels);
  }

  @Override
  public void registerWallpaperColorsCallback(
      IWallpaperManagerCallback listener, int userId, int displayId) {
    colourListeners.add(listener);
  }

  @Override
  public void unregisterWallpaperColorsCallback(
      IWallpaperManagerCallback listener, int userId, int displayId) {
    colourListeners.remove(listener);
  }

  private void clear(int which) {
    IntStream.of(WallpaperManager.FLAG_SYSTEM, WallpaperManager.FLAG_LOCK)
        .filter(screen -> (which & screen) != 0)
        .mapToObj(this::pictureOf)
        .filter(Objects::nonNull)
        .forEach(File::delete);
  }

  /** Home's picture serves the lock screen too, unless that has its own. */
  private static String screenOf(int which) {
    return which == WallpaperManager.FLAG_LOCK ? "lock" : "system";
  }

  private @Nullable File pictureOf(int which) {
    File[] found = folder.toFile().listFiles((_, name) -> name.matches(screenOf(which) + "-\\d+"));
    return found == null || found.length == 0 ? null : found[0];
  }

  private void announce() {
    int home = WallpaperManager.FLAG_SYSTEM;
    colourListeners.tell(
        app -> app.onWallpaperColorsChanged(getWallpaperColors(home, 0, 0), home, 0));
    Binder.withCleanCallingIdentity(
        () ->
            context.sendBroadcastAsUser(
                new Intent(Intent.ACTION_WALLPAPER_CHANGED), UserHandle.ALL));
  }

  private void enforce(String permission) {
    registry.snapshot().permissions().enforce(permission, Caller.current(), "WallpaperManager");
  }
}
