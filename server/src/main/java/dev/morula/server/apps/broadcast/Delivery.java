package dev.morula.server.apps.broadcast;

import android.app.IApplicationThread;
import android.content.Intent;
import android.content.res.CompatibilityInfo;
import android.os.RemoteException;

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
    int senderUid =
        record.disclosedSender == null ? android.os.Process.INVALID_UID : broadcast.senderUid();
    int userId = broadcast.audience().userId();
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
              userId,
              processState,
              senderUid,
              record.disclosedSender);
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
              userId,
              processState,
              senderUid,
              record.disclosedSender);
    }
  }
}
