package dev.morula.server.storage;

import android.content.Context;
import android.os.Environment;
import android.os.UserHandle;
import android.os.storage.IStorageManager;
import android.os.storage.StorageManager;
import android.os.storage.StorageVolume;
import dev.morula.protocol.DeviceFolder;
import dev.morula.runtime.link.Facade;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The {@code mount} service. Its paths are the host's, like those of a Context. */
@Facade
final class StorageManagerFacade extends IStorageManager.Default {
  private final DeviceFolder device;
  private final Context context;

  StorageManagerFacade(DeviceFolder device, Context context) {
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
}
