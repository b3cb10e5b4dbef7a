package dev.morula.server.user;

import android.content.Context;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;

/** Publishes the {@code user} service. */
public final class UserManagerService extends SystemService {
  public UserManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.USER_SERVICE, new UserManagerFacade());
    publishDump(
        "user",
        (out, args) ->
            out.println(
                "Users:\n  "
                    + UserManagerFacade.owner().toFullString()
                    + "\n    State: RUNNING_UNLOCKED"));
  }
}
