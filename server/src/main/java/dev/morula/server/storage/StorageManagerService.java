package dev.morula.server.storage;

import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Publishes the {@code mount} service. */
public final class StorageManagerService extends SystemService {
  public StorageManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService("mount", new StorageManagerFacade(system.folder(), system.context()));
  }
}
