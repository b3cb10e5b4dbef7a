package dev.morula.server.windows.inputmethod;

import android.os.IBinder;
import android.os.RemoteException;
import android.view.Display;
import android.view.inputmethod.EditorInfo;
import com.android.internal.annotations.GuardedBy;
import com.android.internal.inputmethod.IInputMethodClient;
import com.android.internal.inputmethod.IInputMethodSession;
import com.android.internal.inputmethod.IRemoteInputConnection;
import com.android.internal.inputmethod.InputBindResult;
import com.android.internal.inputmethod.InputConnectionCommandHeader;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Callbacks;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The device's input method. A local service; it is safe on any thread. */
public final class BuiltInInputMethod {
  static final String ID = "android/.BuiltInInputMethod";

  /** The editor that has the focus. Its session changes when the app replaces the text. */
  private record Editor(IRemoteInputConnection connection, int session) {}

  private final IInputMethodSession session = new SessionFacade();

  /** Each display has a focus of its own, and so an active client. */
  @GuardedBy("this")
  private final Map<Integer, IInputMethodClient> activeByDisplay = new HashMap<>();

  @GuardedBy("this")
  private final Map<IBinder, Integer> displayByClient = new HashMap<>();

  @GuardedBy("this")
  private @Nullable Editor editor;

  @GuardedBy("this")
  private int bindings;

  BuiltInInputMethod() {}

  /** Commits text to the focused editor, and tells whether there is one. */
  public synchronized boolean commitText(String text) {
    Editor target = editor;
    if (target == null || !target.connection().asBinder().isBinderAlive()) {
      return false;
    }
    var header = new InputConnectionCommandHeader(target.session());
    Callbacks.tell(target.connection(), connection -> connection.commitText(header, text, 1));
    return true;
  }

  synchronized void addClient(IInputMethodClient client, int displayId) {
    displayByClient.put(client.asBinder(), displayId);
    try {

      client.asBinder().linkToDeath(() -> forget(client), 0);
    } catch (RemoteException died) {
      forget(client);
    }
  }

  private synchronized void forget(IInputMethodClient client) {
    displayByClient.remove(client.asBinder());
  }

  synchronized boolean hasEditor() {
    return editor != null && editor.connection().asBinder().isBinderAlive();
  }

  /** Binds to a window that has gained the focus, and to its editor if it has one. */
  synchronized void startInput(
      IInputMethodClient next, @Nullable IRemoteInputConnection connection, int sequence) {
    IInputMethodClient client =
        activeByDisplay.put(
            displayByClient.getOrDefault(next.asBinder(), Display.DEFAULT_DISPLAY), next);
    if (client == null || !client.asBinder().equals(next.asBinder())) {
      if (client != null) {
        Callbacks.tell(client, app -> app.setActive(false, false));
      }

      Callbacks.tell(next, app -> app.setActive(true, false));
    }
    editor = connection == null ? null : new Editor(connection, 0);
    var bound =
        new InputBindResult(
            InputBindResult.ResultCode.SUCCESS_WITH_IME_SESSION,
            session,
            null,
            null,
            ID,
            ++bindings,
            false);
    Callbacks.tell(next, app -> app.onStartInputResult(bound, sequence));
  }

  synchronized void finishInput() {
    editor = null;
  }

  @Facade
  @Ignores(
      reason = "They keep a keyboard's window and suggestions up to date, and it has neither",
      methods = {
        "updateExtractedText",
        "updateSelection",
        "viewClicked",
        "updateCursor",
        "displayCompletions",
        "appPrivateCommand",
        "updateCursorAnchorInfo",
        "removeImeSurface",
        "finishSession",
        "finishInput"
      })
  private final class SessionFacade extends IInputMethodSession.Default {
    @Override
    public void invalidateInput(EditorInfo info, IRemoteInputConnection connection, int sessionId) {
      synchronized (BuiltInInputMethod.this) {
        if (editor != null && editor.connection().asBinder().equals(connection.asBinder())) {
          editor = new Editor(connection, sessionId);
        }
      }
    }
  }
}
