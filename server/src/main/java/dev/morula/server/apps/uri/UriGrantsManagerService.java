package dev.morula.server.apps.uri;

import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Binder;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;

/** Publishes URI grants. It starts before the activity manager. */
public final class UriGrantsManagerService extends SystemService {
  public UriGrantsManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    var grants =
        new UriGrants(
            getLocalService(PackageRegistry.class),
            new PersistedGrants(new StateFile(system.folder(), "uri_grants")),
            (uid, uri, mode) ->
                Binder.withCleanCallingIdentity(
                        () ->
                            system
                                .context()
                                .getContentResolver()
                                .checkUriPermission(uri, uid, mode))
                    == PackageManager.PERMISSION_GRANTED);
    publishLocalService(UriGrants.class, grants);
    publishBinderService(Context.URI_GRANTS_SERVICE, new UriGrantsFacade(grants));
  }
}
