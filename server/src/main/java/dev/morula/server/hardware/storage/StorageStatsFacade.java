package dev.morula.server.hardware.storage;

import android.Manifest;
import android.app.usage.ExternalStorageStats;
import android.app.usage.IStorageStatsManager;
import android.app.usage.StorageStats;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.media.MediaFile;
import android.os.ParcelableException;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.File;
import java.nio.file.Files;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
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
  private final IntPredicate usageAccess;

  StorageStatsFacade(DeviceFolder device, PackageRegistry registry, IntPredicate usageAccess) {
    this.usageAccess = usageAccess;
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
    if (uid != Caller.current().uid()) {
      enforceUsageAccess();
    }
    return statsOf(it -> it.uid == uid);
  }

  @Override
  public StorageStats queryStatsForUser(@Nullable String volume, int userId, String caller) {
    enforceUsageAccess();
    return statsOf(_ -> true);
  }

  /** Nothing is compiled ahead of time for an app, so it has no such files. */
  @Override
  public StorageStats queryArtManagedStats(String packageName, int userId, int uid) {
    return new StorageStats();
  }

  @Override
  public ExternalStorageStats queryExternalStatsForUser(
      @Nullable String volume, int userId, String caller) {
    enforceUsageAccess();
    File root = device.sdcard().toFile();
    var stats = new ExternalStorageStats();
    stats.totalBytes = sizeOf(root);
    stats.appBytes = sizeOf(new File(root, "Android/data"));
    stats.obbBytes = sizeOf(new File(root, "Android/obb"));
    stats.audioBytes =
        sizeOf(root, name -> MediaFile.isAudioMimeType(MediaFile.getMimeTypeForFile(name)));
    stats.videoBytes =
        sizeOf(root, name -> MediaFile.isVideoMimeType(MediaFile.getMimeTypeForFile(name)));
    stats.imageBytes =
        sizeOf(root, name -> MediaFile.isImageMimeType(MediaFile.getMimeTypeForFile(name)));
    return stats;
  }

  /** The user gives this access in Settings, where it is an op. */
  private void enforceUsageAccess() {
    Caller caller = Caller.current();
    if (!usageAccess.test(caller.uid())) {
      registry
          .snapshot()
          .permissions()
          .enforce(Manifest.permission.PACKAGE_USAGE_STATS, caller, "queryStats");
    }
  }

  private StorageStats statsOf(Predicate<ApplicationInfo> which) {
    var stats = new StorageStats();
    for (ApplicationInfo app : registry.snapshot().applications()) {
      if (which.test(app)) {
        String name = app.packageName;
        long code =
            Stream.concat(
                    Stream.of(app.sourceDir),
                    Stream.ofNullable(app.splitSourceDirs).flatMap(Stream::of))
                .mapToLong(it -> new File(it).length())
                .sum();
        File external = device.sdcard().resolve("Android/data").resolve(name).toFile();
        stats.codeBytes += code;
        stats.apkBytes += code;
        stats.externalCacheBytes += sizeOf(new File(external, "cache"));
        stats.dataBytes += sizeOf(external);
        stats.cacheBytes +=
            sizeOf(new File(external, "cache")) + sizeOf(new File(app.dataDir, "code_cache"));
        stats.dataBytes += sizeOf(new File(app.dataDir));
        stats.cacheBytes += sizeOf(new File(app.dataDir, "cache"));
      }
    }
    return stats;
  }

  private static long sizeOf(File file) {
    return sizeOf(file, _ -> true);
  }

  private static long sizeOf(File file, Predicate<String> names) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      return Stream.of(children).mapToLong(it -> sizeOf(it, names)).sum();
    }
    return names.test(file.getName()) ? file.length() : 0;
  }
}
