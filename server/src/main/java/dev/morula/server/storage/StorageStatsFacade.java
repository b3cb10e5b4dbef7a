package dev.morula.server.storage;

import android.Manifest;
import android.app.usage.IStorageStatsManager;
import android.app.usage.StorageStats;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.os.ParcelableException;
import dev.morula.protocol.DeviceFolder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.pm.PackageRegistry;
import dev.morula.server.pm.Packages;
import java.io.File;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code storagestats} service. The volume is the host's disk. */
@Facade
@Ignores(
    reason = "The host's disk has no quotas",
    methods = {"isQuotaSupported", "isReservedSupported"})
final class StorageStatsFacade extends IStorageStatsManager.Default {
  private final DeviceFolder device;
  private final PackageRegistry registry;

  StorageStatsFacade(DeviceFolder device, PackageRegistry registry) {
    this.device = device;
    this.registry = registry;
  }

  @Override
  public long getTotalBytes(@Nullable String volume, String caller) {
    return device.data().toFile().getTotalSpace();
  }

  @Override
  public long getFreeBytes(@Nullable String volume, String caller) {
    return device.data().toFile().getUsableSpace();
  }

  @Override
  public StorageStats queryStatsForPackage(
      @Nullable String volume, String packageName, int userId, String caller) {
    ApplicationInfo app = registry.snapshot().applicationInfo(packageName, 0);
    if (app == null) {
      throw new ParcelableException(new PackageManager.NameNotFoundException(packageName));
    }
    return queryStatsForUid(volume, app.uid, caller);
  }

  @Override
  public StorageStats queryStatsForUid(@Nullable String volume, int uid, String caller) {
    Packages packages = registry.snapshot();
    if (uid != Caller.current().uid()) {
      packages
          .permissions()
          .enforce(Manifest.permission.PACKAGE_USAGE_STATS, Caller.current(), "queryStats");
    }
    var stats = new StorageStats();
    for (String name : packages.namesForUid(uid)) {
      ApplicationInfo app = packages.applicationInfo(name, 0);
      if (app != null) {
        stats.codeBytes += sizeOf(new File(app.sourceDir));
        stats.dataBytes += sizeOf(new File(app.dataDir));
        stats.cacheBytes += sizeOf(new File(app.dataDir, "cache"));
      }
    }
    return stats;
  }

  private static long sizeOf(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    return children == null
        ? file.length()
        : Stream.of(children).mapToLong(StorageStatsFacade::sizeOf).sum();
  }
}
