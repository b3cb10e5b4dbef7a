package dev.morula.server.apps.process;

import android.content.pm.ServiceInfo;
import android.os.UserHandle;
import dev.morula.protocol.SpawnRequest;
import dev.morula.runtime.zygote.AppZygote;
import java.util.stream.IntStream;

/** How the process of an isolated service is started. */
record IsolatedLaunch(ServiceInfo service) {
  private boolean usesAppZygote() {
    return (service.flags & ServiceInfo.FLAG_USE_APP_ZYGOTE) != 0;
  }

  /** The uids that it may get, in its app's user. */
  IntStream uids() {
    int user = UserHandle.getUserId(service.applicationInfo.uid);
    IntStream appIds =
        usesAppZygote()
            ? IntStream.rangeClosed(
                android.os.Process.FIRST_APP_ZYGOTE_ISOLATED_UID,
                android.os.Process.LAST_APP_ZYGOTE_ISOLATED_UID)
            : IntStream.rangeClosed(
                android.os.Process.FIRST_ISOLATED_UID, android.os.Process.LAST_ISOLATED_UID);
    return appIds.map(appId -> UserHandle.getUid(user, appId));
  }

  SpawnRequest adapt(SpawnRequest plain) {
    return usesAppZygote() ? AppZygote.preloading(service.applicationInfo, plain) : plain;
  }
}
