package dev.morula.server.hardware.storage;

import android.app.AppOpsManager;
import android.content.Context;
import android.os.Environment;
import dev.morula.protocol.files.FileTrees;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.appops.AppOps;
import dev.morula.server.packages.state.PackageRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** Publishes the {@code mount} service. */
public final class StorageManagerService extends SystemService {
  private final AppOps appOps;

  public StorageManagerService(SystemContext system) {
    super(system);
    appOps = getLocalService(AppOps.class);
  }

  @Override
  public void onStart() {
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    makeStandardFolders();
    var stats =
        new StorageStatsFacade(
            system.folder(), registry, uid -> appOps.allows(AppOpsManager.OP_GET_USAGE_STATS, uid));
    registry.addListener(
        change -> {
          if (change.erasesData()) {
            eraseKeys(change.uid());
          }
        });
    publishBinderService(
        "mount",
        new StorageManagerFacade(
            system.folder(),
            system.context(),
            stats,
            uid -> appOps.allows(AppOpsManager.OP_MANAGE_EXTERNAL_STORAGE, uid)));
    publishBinderService(Context.STORAGE_STATS_SERVICE, stats);
    publishDump(
        "mount",
        (out, _) -> out.println("Volumes:\n  emulated;0 state=MOUNTED path=/storage/emulated/0"));
    publishDump(
        "diskstats",
        (out, _) ->
            out.printf(
                "Data-Free: %dK / %dK total%n",
                stats.getFreeBytes(null, "") / 1024, stats.getTotalBytes(null, "") / 1024));
  }

  private void makeStandardFolders() {
    Stream.concat(
            Stream.of(Environment.STANDARD_DIRECTORIES),
            Stream.of("Android/data", "Android/media", "Android/obb"))
        .forEach(name -> system.folder().sdcard().resolve(name).toFile().mkdirs());
  }

  private void eraseKeys(int uid) {
    try {
      FileTrees.delete(system.folder().keystore(uid));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
