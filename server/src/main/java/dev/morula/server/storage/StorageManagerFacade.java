package dev.morula.server.storage;

import android.content.Context;
import android.os.Environment;
import android.os.ParcelableException;
import android.os.UserHandle;
import android.os.storage.IStorageManager;
import android.os.storage.StorageManager;
import android.os.storage.StorageVolume;
import dev.morula.protocol.DeviceFolder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The {@code mount} service. Its paths are the host's, like those of a Context. */
@Facade
@Ignores(
    reason = "The one volume is always mounted",
    methods = {"registerListener", "unregisterListener"})
final class StorageManagerFacade extends IStorageManager.Default {
  /** AOSP's {@code StorageStatsService.DEFAULT_QUOTA}. */
  private static final long CACHE_QUOTA = 64L << 20;

  private final DeviceFolder device;
  private final Context context;
  private final StorageStatsFacade stats;

  StorageManagerFacade(DeviceFolder device, Context context, StorageStatsFacade stats) {
    this.stats = stats;
    this.device = device;
    this.context = context;
  }

  @Override
  public StorageVolume[] getVolumeList(int userId, String callingPackage, int flags) {
    File path = device.sdcard().toFile();
    String description = context.getString(com.android.internal.R.string.storage_internal);
    return new StorageVolume[] {
      new StorageVolume(
          "emulated;0",
          path,
          path,
          description,
          /* primary= */ true,
          /* removable= */ false,
          /* emulated= */ true,
          /* externallyManaged= */ false,
          /* allowMassStorage= */ false,
          /* maxFileSize= */ 0,
          UserHandle.SYSTEM,
          StorageManager.UUID_DEFAULT,
          /* fsUuid= */ null,
          Environment.MEDIA_MOUNTED)
    };
  }

  @Override
  public void mkdirs(String callingPackage, String path) {
    Path folder = device.toHost(path);
    if (!folder.startsWith(device.sdcard().resolve("Android"))) {
      throw new SecurityException("Invalid mkdirs path: " + path + " is not a known app path.");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new IllegalStateException("Failed to prepare " + path + ": " + e, e);
    }
  }

  @Override
  public boolean isCeStorageUnlocked(int userId) {
    return userId == UserHandle.USER_SYSTEM;
  }

  @Override
  public long getAllocatableBytes(@Nullable String volumeUuid, int flags, String callingPackage) {
    return device.data().toFile().getUsableSpace();
  }

  @Override
  public void allocateBytes(
      @Nullable String volumeUuid, long bytes, int flags, String callingPackage) {
    if (bytes > getAllocatableBytes(volumeUuid, flags, callingPackage)) {
      throw new ParcelableException(new IOException("Failed to allocate " + bytes + " bytes"));
    }
  }

  @Override
  public long getCacheQuotaBytes(@Nullable String volumeUuid, int uid) {
    return CACHE_QUOTA;
  }

  @Override
  public long getCacheSizeBytes(@Nullable String volumeUuid, int uid) {
    return stats.queryStatsForUid(volumeUuid, uid, "").cacheBytes;
  }
}
