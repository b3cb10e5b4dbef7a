package dev.morula.server.packages.compat;

import android.content.Context;
import android.content.pm.ApplicationInfo;
import android.os.UserHandle;
import com.android.internal.compat.IPlatformCompat;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageChange;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;

public final class PlatformCompatService extends SystemService {
  private final CompatChanges changes;
  private final PackageRegistry registry;

  public PlatformCompatService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    try {
      changes =
          new CompatChanges(
              Files.readAllLines(system.image().compatConfig()),
              new StateFile(system.folder(), "compat_overrides"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void onStart() {
    publishLocalService(CompatChanges.class, changes);
    registry.addListener(
        change -> {
          if (change instanceof PackageChange.Removed) {
            changes.forget(change.packageName());
          }
        });
    publishBinderService(Context.PLATFORM_COMPAT_SERVICE, new PlatformCompatFacade());
  }

  @Facade
  @Ignores(
      reason = "They only feed statistics",
      methods = {"reportChange", "reportChangeByPackageName", "reportChangeByUid"})
  private final class PlatformCompatFacade extends IPlatformCompat.Default {
    @Override
    public boolean isChangeEnabled(long change, ApplicationInfo app) {
      return changes.isEnabled(change, app);
    }

    @Override
    public boolean isChangeEnabledByPackageName(long change, String packageName, int userId) {
      return changes.isEnabled(change, packages().applicationInfo(packageName, 0));
    }

    @Override
    public boolean isChangeEnabledByUid(long change, int uid) {
      return packages().namesForUid(uid).stream()
          .allMatch(name -> isChangeEnabledByPackageName(change, name, UserHandle.getUserId(uid)));
    }

    private Packages packages() {
      return registry.snapshot();
    }
  }
}
