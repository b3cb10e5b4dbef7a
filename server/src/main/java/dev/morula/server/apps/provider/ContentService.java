package dev.morula.server.apps.provider;

import android.content.ContentResolver;
import android.os.UserHandle;
import dev.morula.server.apps.uri.UriGrants;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.services.sync.SyncCalls;

/** Publishes content observers, and the shell's ways to providers. */
public final class ContentService extends SystemService {
  public ContentService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    var sync = new SyncCalls(registry);
    publishLocalService(SyncCalls.class, sync);
    publishBinderService(
        ContentResolver.CONTENT_SERVICE_NAME,
        new ContentServiceFacade(registry, getLocalService(UriGrants.class), sync));
    var settings =
        new SettingsShellCommand(
            system.context().getContentResolver(), registry, UserHandle.USER_SYSTEM);
    publishShellCommand("settings", settings);
    publishShellCommand(
        "content", new ContentShellCommand(system.context().getContentResolver(), registry));
    publishDump("settings", settings);
  }
}
