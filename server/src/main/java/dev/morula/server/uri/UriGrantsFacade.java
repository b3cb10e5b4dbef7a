package dev.morula.server.uri;

import android.app.IUriGrantsManager;
import android.content.UriPermission;
import android.content.pm.ParceledListSlice;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Unsupported;
import java.util.List;

/** The {@code uri_grants} service. A grant cannot be persisted, so none is. */
@Facade
final class UriGrantsFacade extends IUriGrantsManager.Default {
  @Override
  public ParceledListSlice<UriPermission> getUriPermissions(
      String packageName, boolean incoming, boolean persistedOnly) {
    if (!persistedOnly) {
      throw Unsupported.of("listing URI grants that are not persisted");
    }
    return new ParceledListSlice<>(List.of());
  }
}
