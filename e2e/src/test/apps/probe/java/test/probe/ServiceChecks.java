package test.probe;

import android.app.ActivityManager;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.ServiceConnection;
import android.os.Binder;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Uses the peer's services, and its own. */
final class ServiceChecks {
  private static final class Link implements ServiceConnection {
    final BlockingQueue<IBinder> binders = new LinkedBlockingQueue<>();

    @Override
    public void onServiceConnected(ComponentName name, IBinder binder) {
      binders.add(binder);
    }

    @Override
    public void onServiceDisconnected(ComponentName name) {}

    @Override
    public void onBindingDied(ComponentName name) {
      Commands.log("Binding died");
    }

    String ask(int code) throws Exception {
      Parcel reply = Parcel.obtain();
      Checks.take(binders).transact(code, Parcel.obtain(), reply, 0);
      return reply.readString();
    }
  }

  private static Intent peer(String service) {
    return new Intent().setClassName(Checks.PEER, "test.peer." + service);
  }

  private static Link bind(Context app, String service) {
    var link = new Link();
    app.bindService(peer(service), link, Context.BIND_AUTO_CREATE);
    return link;
  }

  static Object ask(Context app, String code) throws Exception {
    return bind(app, "Chores").ask(Integer.parseInt(code));
  }

  static Object bindAndLeave(Context app, String unused) throws Exception {
    Link link = bind(app, "Chores");
    String answer = link.ask(1);
    app.unbindService(link);
    return answer;
  }

  static Object instances(Context app, String unused) throws Exception {
    List<String> answers = new ArrayList<>();
    for (String name : List.of("one", "two", "one")) {
      var link = new Link();
      app.bindIsolatedService(
          new Intent(app, Worker.Preloaded.class),
          Context.BIND_AUTO_CREATE,
          name,
          Runnable::run,
          link);
      answers.add(link.ask(1));
    }
    return answers;
  }

  static Object start(Context app, String action) {
    return app.startService(peer("Chores").setAction(action)) != null;
  }

  static Object startOwn(Context app, String unused) {
    return app.startService(new Intent(app, Worker.class)) != null;
  }

  static Object floodConnections(Context app, String unused) {
    int made = 0;
    while (made < 4000 && app.bindService(peer("Chores"), new Link(), 0)) {
      made++;
    }
    return made;
  }

  static Object forgeToken(Context app, String unused) throws RemoteException {
    ActivityManager.getService().serviceDoneExecuting(new Binder(), 0, 0, 0, null);
    return ActivityManager.getService()
        .stopServiceToken(peer("Chores").getComponent(), new Binder(), -1);
  }
}
