package dev.morula.server.provider;

import android.content.ContentResolver;
import android.os.UserHandle;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.pm.PackageRegistry;

/** Publishes content observers, and the shell's ways to providers. */
public final class ContentService extends SystemService {
  public ContentService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(
        ContentResolver.CONTENT_SERVICE_NAME, new ContentServiceFacade(system.localServices()));
    var settings =
        new SettingsShellCommand(
            system.context().getContentResolver(),
            getLocalService(PackageRegistry.class),
            UserHandle.USER_SYSTEM);
    publishShellCommand("settings", settings);
    publishShellCommand(
        "content",
        new ContentShellCommand(
            system.context().getContentResolver(), getLocalService(PackageRegistry.class)));
    publishDump("settings", settings);
  }
}
