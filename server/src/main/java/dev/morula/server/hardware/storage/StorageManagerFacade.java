package dev.morula.server.hardware.storage;

import android.app.PendingIntent;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Binder;
import android.os.Environment;
import android.os.ParcelableException;
import android.os.UserHandle;
import android.os.storage.DiskInfo;
import android.os.storage.IObbActionListener;
import android.os.storage.IStorageManager;
import android.os.storage.OnObbStateChangeListener;
import android.os.storage.StorageManager;
import android.os.storage.StorageVolume;
import android.os.storage.VolumeInfo;
import android.os.storage.VolumeRecord;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Callbacks;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The {@code mount} service. Its paths are the host's, like those of a Context. */
@Facade
@Ignores(reason = "An app's folders have no owner to set", methods = "fixupAppDir")
@Ignores(
    reason = "The one volume is always mounted",
    methods = {"registerListener", "unregisterListener"})
final class StorageManagerFacade extends IStorageManager.Default {
  /** AOSP's {@code StorageStatsService.DEFAULT_QUOTA}. */
  private static final long CACHE_QUOTA = 64L << 20;

  private final DeviceFolder device;
  private final Context context;
  private final StorageStatsFacade stats;
  private final IntPredicate managesAllFiles;

  StorageManagerFacade(
      DeviceFolder device,
      Context context,
      StorageStatsFacade stats,
      IntPredicate managesAllFiles) {
    this.managesAllFiles = managesAllFiles;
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

  /** Mounting one takes the kernel, so none is mounted. */
  @Override
  public boolean isObbMounted(String path) {
    return false;
  }

  @Override
  public @Nullable String getMountedObbPath(String path) {
    return null;
  }

  @Override
  public void unmountObb(String path, boolean force, IObbActionListener listener, int nonce) {
    Callbacks.tell(
        listener, it -> it.onObbResult(path, nonce, OnObbStateChangeListener.ERROR_NOT_MOUNTED));
  }

  /** There is no removable volume, and never was one. */
  @Override
  public VolumeRecord[] getVolumeRecords(int flags) {
    return new VolumeRecord[0];
  }

  @Override
  public DiskInfo[] getDisks() {
    return new DiskInfo[0];
  }

  @Override
  public VolumeInfo[] getVolumes(int flags) {
    var data = new VolumeInfo(VolumeInfo.ID_PRIVATE_INTERNAL, VolumeInfo.TYPE_PRIVATE, null, null);
    data.state = VolumeInfo.STATE_MOUNTED;
    data.path = device.data().toString();
    return new VolumeInfo[] {data};
  }

  @Override
  public @Nullable String getPrimaryStorageUuid() {
    return StorageManager.UUID_PRIVATE_INTERNAL;
  }

  @Override
  public boolean supportsCheckpoint() {
    return false;
  }

  /** The host's disk does not say. */
  @Override
  public int getInternalStorageRemainingLifetime() {
    return -1;
  }

  @Override
  public @Nullable PendingIntent getManageSpaceActivityIntent(String packageName, int requestCode) {
    int uid = Binder.getCallingUid();
    if (!managesAllFiles.test(uid)) {
      throw new SecurityException("Only File Manager Apps permitted");
    }
    return Binder.<@Nullable PendingIntent>withCleanCallingIdentity(
        () -> {
          try {
            String activity =
                context
                    .getPackageManager()
                    .getApplicationInfo(packageName, 0)
                    .manageSpaceActivityName;
            return activity == null
                ? null
                : PendingIntent.getActivity(
                    context,
                    requestCode,
                    new Intent(Intent.ACTION_DEFAULT)
                        .setClassName(packageName, activity)
                        .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK),
                    PendingIntent.FLAG_ONE_SHOT
                        | PendingIntent.FLAG_CANCEL_CURRENT
                        | PendingIntent.FLAG_IMMUTABLE);
          } catch (PackageManager.NameNotFoundException e) {
            throw new IllegalArgumentException("packageName not found", e);
          }
        });
  }
}
