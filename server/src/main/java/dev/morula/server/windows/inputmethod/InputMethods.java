package dev.morula.server.windows.inputmethod;

import android.content.res.Configuration;
import android.content.res.Resources;
import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.ResultReceiver;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.ImeTracker;
import android.view.inputmethod.InputBinding;
import android.view.inputmethod.InputMethod;
import android.view.inputmethod.InputMethodManager;
import com.android.internal.infra.AndroidFuture;
import com.android.internal.inputmethod.IInputMethod;
import com.android.internal.inputmethod.IInputMethodClient;
import com.android.internal.inputmethod.IInputMethodSession;
import com.android.internal.inputmethod.IRemoteInputConnection;
import com.android.internal.inputmethod.InputBindResult;
import com.android.internal.inputmethod.InputConnectionCommandHeader;
import com.android.internal.inputmethod.StartInputFlags;
import com.android.internal.inputmethod.UnbindReason;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.window.SoftInput;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Joins the chosen keyboard to the editor that has the focus. It belongs to the loop. */
final class InputMethods implements SoftInput.Listener, KeyboardConnection.Listener {
  /** Marks the requests that come from here, which a keyboard names when it reports back. */
  private final ImeTracker.Token request = new ImeTracker.Token(new Binder(), "system");

  private final Loop loop;
  private final SoftInput softInput;
  private final BiFunction<String, InputMethods, KeyboardConnection> connector;
  private final Map<IBinder, Client> clients = new HashMap<>();

  /** Each display has a focus of its own, and so an active client. */
  private final Map<Integer, Client> activeByDisplay = new HashMap<>();

  private String chosen = KeyboardApps.NONE;
  private boolean onScreen = true;
  private @Nullable KeyboardConnection connection;
  private KeyboardConnection.@Nullable Keyboard keyboard;
  private @Nullable Client client;
  private @Nullable Client boundToKeyboard;
  private @Nullable IBinder window;
  private @Nullable Editor editor;
  private int sequence;
  private boolean wanted;

  InputMethods(
      Loop loop,
      SoftInput softInput,
      BiFunction<String, InputMethods, KeyboardConnection> connector) {
    this.loop = loop;
    this.softInput = softInput;
    this.connector = connector;
  }

  /** Commits text to the focused editor. The future ends when it has it; null means no editor. */
  @Nullable Future<?> commitText(String text) {
    if (editor == null
        || editor.connection() == null
        || !editor.connection().asBinder().isBinderAlive()) {
      return null;
    }
    var header = new InputConnectionCommandHeader(editor.session());
    Callbacks.tell(editor.connection(), it -> it.commitText(header, text, 1));
    // A commit has no answer, but an editor takes its calls in order.
    var done = new AndroidFuture<CharSequence>();
    Callbacks.tell(editor.connection(), it -> it.getTextBeforeCursor(header, 0, 0, done));
    return done;
  }

  int inputType() {
    return editor == null ? EditorInfo.TYPE_NULL : editor.info().inputType;
  }

  void dump(PrintWriter out) {
    out.printf(
        "Current Input Method Manager state:%n  mCurMethodId=%s%n  mInputShown=%b mIsInputViewShown=%2$b%n  mHasEditor=%b%n",
        chosen,
        softInput.isShown(),
        editor != null
            && editor.connection() != null
            && editor.connection().asBinder().isBinderAlive());
  }

  /** Follows the settings: which keyboard is chosen, and whether it may come on the screen. */
  void choose(String id, boolean mayShow) {
    loop.checkThread();
    if (!id.equals(chosen)) {
      chosen = id;
      disconnected(/* forGood= */ true);
    }
    if (!mayShow && wanted) {
      setVisible(false);
    }
    // The app has asked already, and does not ask again.
    if (mayShow && !onScreen && wanted) {
      showKeyboard();
    }
    onScreen = mayShow;
    if ((wanted && onScreen) || !id.equals(KeyboardApps.OWN)) {
      connect();
    }
  }

  void add(Client added) {
    clients.put(added.app().asBinder(), added);
  }

  void remove(IBinder app) {
    Client gone = clients.remove(app);
    activeByDisplay.values().remove(gone);
    if (gone != null && gone.equals(client)) {
      client = null;
      editor = null;
      unbindKeyboard();
    }
  }

  /**
   * A window has gained the focus, or a view of it has. {@code next} is null if its view is the
   * same.
   */
  void focus(
      IBinder app,
      IBinder focused,
      int mode,
      int flags,
      int targetSdk,
      @Nullable Editor next,
      int answer) {
    loop.checkThread();
    Client caller = clients.get(app);
    if (caller == null) {
      return;
    }
    var focus =
        new SoftInputRules.Focus(
            mode, flags, targetSdk, !focused.equals(window), softInput.restores(focused));
    window = focused;
    if (next != null || !caller.equals(client) || !focus.hasEditor()) {
      editor = next;
    }
    activate(caller);
    if (next != null) {
      sequence++;
      Callbacks.tell(caller.app(), it -> it.onStartInputResult(binding(caller), answer));
      startKeyboardInput((flags & StartInputFlags.INITIAL_CONNECTION) == 0);
    }
    boolean large =
        Resources.getSystem()
            .getConfiguration()
            .isLayoutSizeAtLeast(Configuration.SCREENLAYOUT_SIZE_LARGE);
    SoftInputRules.Change change = SoftInputRules.of(focus, large);
    if (change == SoftInputRules.Change.SHOW || (change == SoftInputRules.Change.HIDE && wanted)) {
      setVisible(change == SoftInputRules.Change.SHOW);
    }
  }

  /** The app has replaced its editor's text. */
  void invalidate(EditorInfo info, IRemoteInputConnection input, int session) {
    if (editor != null
        && editor.connection() != null
        && editor.connection().asBinder().equals(input.asBinder())) {
      editor = new Editor(info, input, editor.back(), session);
      inputStarted();
    }
  }

  /**
   * A keyboard counts an editor's sessions from zero, so one that comes late is told where the
   * count stands.
   */
  void inputStarted() {
    Editor now = editor;
    if (keyboard != null && now != null && now.session() != 0) {
      Callbacks.tell(
          keyboard.session(),
          it -> it.invalidateInput(now.info(), now.connection(), now.session()));
    }
  }

  void tellKeyboard(IBinder app, Callbacks.Call<IInputMethodSession> call) {
    if (keyboard != null && isFocused(app)) {
      Callbacks.tell(keyboard.session(), call);
    }
  }

  void tellClient(Callbacks.Call<IInputMethodClient> call) {
    if (client != null) {
      Callbacks.tell(client.app(), call);
    }
  }

  boolean isFocused(IBinder app) {
    return client != null && client.app().asBinder().equals(app);
  }

  /** The app's window decides, so it is the app that is told. */
  void setVisible(boolean visible) {
    tellClient(app -> app.setImeVisibility(visible, request));
  }

  @Override
  public boolean wanted(boolean now) {
    wanted = now;
    if (!now && keyboard != null) {
      Callbacks.tell(keyboard.method(), it -> it.hideSoftInput(new Binder(), request, 0, null));
    }
    if (!now || !onScreen) {
      return false;
    }
    showKeyboard();
    return connect();
  }

  @Override
  public boolean mayShow() {
    return onScreen;
  }

  @Override
  public void windowChanged(boolean visible, ImeTracker.Token cause) {
    if (visible != wanted && !request.getBinder().equals(cause.getBinder())) {
      setVisible(visible);
    }
  }

  @Override
  public void connected(KeyboardConnection.Keyboard running) {
    keyboard = running;
    Client waiting = client;
    if (waiting != null) {
      Callbacks.tell(waiting.app(), it -> it.onBindMethod(binding(waiting)));
      startKeyboardInput(/* restarting= */ false);
    }
    if (wanted && onScreen) {
      showKeyboard();
    }
  }

  @Override
  public void disconnected(boolean forGood) {
    if (keyboard != null) {
      unbindKeyboard();
      keyboard = null;
      tellClient(app -> app.onUnbindMethod(sequence, UnbindReason.DISCONNECT_IME));
    }
    if (forGood && connection != null) {
      KeyboardConnection closing = connection;
      connection = null;
      closing.close();
    }
  }

  private boolean connect() {
    if (connection == null && !chosen.equals(KeyboardApps.NONE)) {
      KeyboardConnection next = connector.apply(chosen, this);
      connection = next.open() ? next : null;
    }
    return connection != null;
  }

  private void activate(Client next) {
    client = next;
    Client before = activeByDisplay.put(next.displayId(), next);
    if (!next.equals(before)) {
      if (before != null) {
        Callbacks.tell(before.app(), it -> it.setActive(false, false));
      }
      Callbacks.tell(next.app(), it -> it.setActive(true, false));
    }
  }

  private InputBindResult binding(Client to) {
    return new InputBindResult(
        InputBindResult.ResultCode.SUCCESS_WITH_IME_SESSION,
        to.session(),
        null,
        keyboard == null ? null : keyboard.keys().sendingEnd(),
        chosen,
        sequence,
        false);
  }

  private void startKeyboardInput(boolean restarting) {
    if (keyboard == null || client == null || editor == null) {
      return;
    }
    if (!client.equals(boundToKeyboard)) {
      unbindKeyboard();
      boundToKeyboard = client;
      var binding =
          new InputBinding(
              null, client.fallback().asBinder(), client.owner().uid(), client.owner().pid());
      Callbacks.tell(keyboard.method(), it -> it.bindInput(binding));
    }
    var start = new IInputMethod.StartInputParams();
    start.startInputToken = new Binder();
    start.remoteInputConnection = editor.connection();
    start.editorInfo = editor.info();
    start.restarting = restarting;
    start.imeDispatcher = editor.back();
    Callbacks.tell(keyboard.method(), it -> it.startInput(start));
  }

  private void unbindKeyboard() {
    if (keyboard != null && boundToKeyboard != null) {
      Callbacks.tell(keyboard.method(), IInputMethod::unbindInput);
    }
    boundToKeyboard = null;
  }

  private void showKeyboard() {
    if (keyboard == null) {
      return;
    }
    var answer =
        new ResultReceiver(null) {
          @Override
          protected void onReceiveResult(int code, @Nullable Bundle data) {
            if (code == InputMethodManager.RESULT_UNCHANGED_HIDDEN) {
              loop.post(softInput::stopWaiting);
            }
          }
        };
    Callbacks.tell(
        keyboard.method(),
        it -> it.showSoftInput(new Binder(), request, InputMethod.SHOW_EXPLICIT, answer));
  }
}
