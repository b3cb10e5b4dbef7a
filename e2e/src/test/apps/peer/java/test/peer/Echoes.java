package test.peer;

import android.app.Service;
import android.content.Intent;
import android.os.Handler;
import android.os.IBinder;
import android.os.Message;
import android.os.Messenger;
import android.os.RemoteException;

/** Answers each message with the next number. */
public class Echoes extends Service {
  @Override
  public IBinder onBind(Intent intent) {
    return new Messenger(new Handler(getMainLooper(), Echoes::answer)).getBinder();
  }

  private static boolean answer(Message question) {
    try {
      question.replyTo.send(Message.obtain(null, question.what + 1));
      return true;
    } catch (RemoteException e) {
      throw new IllegalStateException(e);
    }
  }
}
