package dev.morula.server.windows.window;

import android.app.IApplicationThread;
import android.app.servertransaction.ClientTransaction;
import android.app.servertransaction.WindowContextInfoChangeItem;
import android.content.res.Configuration;
import android.os.IBinder;
import android.view.Display;
import android.window.WindowContextInfo;
import dev.morula.server.core.Callbacks;
import dev.morula.server.windows.display.Displays;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps the contexts of windows that have no activity, such as a keyboard's, in their display's
 * configuration. It belongs to the loop.
 */
final class WindowContexts {
  private record Attached(IApplicationThread app, Configuration told) {}

  private final Displays displays;
  private final Map<IBinder, Attached> contexts = new HashMap<>();

  WindowContexts(Displays displays) {
    this.displays = displays;
  }

  WindowContextInfo attach(IApplicationThread app, IBinder client) {
    contexts.keySet().removeIf(other -> !other.isBinderAlive());
    var now = new Configuration(displays.configuration(Display.DEFAULT_DISPLAY));
    contexts.put(client, new Attached(app, now));
    return new WindowContextInfo(now, Display.DEFAULT_DISPLAY);
  }

  void update() {
    var now = new Configuration(displays.configuration(Display.DEFAULT_DISPLAY));
    contexts.replaceAll(
        (client, context) -> {
          if (!context.told().equals(now)) {
            var transaction = new ClientTransaction(context.app());
            transaction.addTransactionItem(
                new WindowContextInfoChangeItem(client, now, Display.DEFAULT_DISPLAY));
            Callbacks.tell(context.app(), app -> app.scheduleTransaction(transaction));
          }
          return new Attached(context.app(), now);
        });
  }
}
