package dev.morula.server.broadcast;

import android.app.IApplicationThread;
import android.content.Intent;
import android.content.res.CompatibilityInfo;
import android.os.RemoteException;
import android.os.UserHandle;

/** One broadcast for one receiver. */
record Delivery(BroadcastRecord record, Receiver receiver) {
  /** Whether it counts as finished once it is sent, because nothing depends on its end. */
  boolean isAssumedDelivered() {
    return receiver instanceof Receiver.Registered
        && !record.broadcast.ordered()
        && record.broadcast.onResult() == null;
  }

  void sendTo(IApplicationThread thread, int processState) throws RemoteException {
    Broadcast broadcast = record.broadcast;
    BroadcastResult result = record.result;
    int undisclosedUid = android.os.Process.INVALID_UID;
    switch (receiver) {
      case Receiver.Registered registered ->
          thread.scheduleRegisteredReceiver(
              registered.callback(),
              broadcast.intent(),
              result.code(),
              result.data(),
              result.extras(),
              broadcast.ordered(),
              record.initialSticky,
              isAssumedDelivered(),
              UserHandle.USER_SYSTEM,
              processState,
              undisclosedUid,
              null);
      case Receiver.Declared declared ->
          thread.scheduleReceiver(
              new Intent(broadcast.intent()).setComponent(declared.info().getComponentName()),
              declared.info(),
              CompatibilityInfo.DEFAULT_COMPATIBILITY_INFO,
              result.code(),
              result.data(),
              result.extras(),
              broadcast.ordered(),
              /* assumeDelivered= */ false,
              UserHandle.USER_SYSTEM,
              processState,
              undisclosedUid,
              null);
    }
  }
}
