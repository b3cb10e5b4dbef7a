package dev.morula.server.windows.inputmethod;

import android.os.Binder;
import android.os.IBinder;
import android.os.RemoteException;
import android.os.ResultReceiver;
import android.view.inputmethod.ConnectionlessHandwritingCallback;
import android.view.inputmethod.CursorAnchorInfo;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.ImeTracker;
import android.view.inputmethod.InputMethodInfo;
import android.view.inputmethod.InputMethodManager;
import android.view.inputmethod.InputMethodSubtype;
import android.window.ImeOnBackInvokedDispatcher;
import com.android.internal.inputmethod.IConnectionlessHandwritingCallback;
import com.android.internal.inputmethod.IImeTracker;
import com.android.internal.inputmethod.IInputMethodClient;
import com.android.internal.inputmethod.IRemoteAccessibilityInputConnection;
import com.android.internal.inputmethod.IRemoteInputConnection;
import com.android.internal.inputmethod.InputBindResult;
import com.android.internal.inputmethod.InputMethodInfoSafeList;
import com.android.internal.view.IInputMethodManager;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.Loop;
import dev.morula.server.windows.window.SoftInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code input_method} service. */
@Facade
@Ignores(
    reason = "Hints for the navigation bar and for memory, and a trace that is off",
    methods = {"reportPerceptibleAsync", "removeImeSurfaceFromWindowAsync", "isImeTraceEnabled"})
@Ignores(reason = "No other subtype was ever chosen", methods = "getLastInputMethodSubtype")
@Ignores(
    reason = "There is no stylus",
    methods = {
      "isStylusHandwritingAvailableAsUser",
      "startStylusHandwriting",
      "prepareStylusHandwritingDelegation",
      "acceptStylusHandwritingDelegation"
    })
@Ignores(reason = "The trace is off", methods = "startProtoDump")
@Lacks(
    feature = "a keyboard's subtypes",
    methods = {"setAdditionalInputMethodSubtypes", "setExplicitlyEnabledInputMethodSubtypes"})
final class InputMethodManagerFacade extends IInputMethodManager.Default {
  private final IImeTracker tracker = new ImeTrackerFacade();
  private final Loop loop;
  private final InputMethods methods;
  private final KeyboardApps apps;
  private final SoftInput softInput;

  InputMethodManagerFacade(
      Loop loop, InputMethods methods, KeyboardApps apps, SoftInput softInput) {
    this.loop = loop;
    this.methods = methods;
    this.apps = apps;
    this.softInput = softInput;
  }

  @Override
  public @Nullable InputMethodInfo getCurrentInputMethodInfoAsUser(int userId) {
    return apps.find(apps.selectedId());
  }

  @Override
  public @Nullable InputMethodSubtype getCurrentInputMethodSubtype(int userId) {
    return apps.subtypesOf(apps.selectedId()).stream().findFirst().orElse(null);
  }

  @Override
  public int getInputMethodWindowVisibleHeight(IInputMethodClient client) {
    return loop.call(softInput::height);
  }

  @Override
  public boolean showSoftInput(
      IInputMethodClient client,
      IBinder window,
      ImeTracker.Token statistics,
      int flags,
      int toolType,
      @Nullable ResultReceiver result,
      int reason,
      boolean asynchronous) {
    return setVisible(client, true, result);
  }

  @Override
  public boolean hideSoftInput(
      IInputMethodClient client,
      IBinder window,
      ImeTracker.Token statistics,
      int flags,
      @Nullable ResultReceiver result,
      int reason,
      boolean asynchronous) {
    return setVisible(client, false, result);
  }

  private boolean setVisible(
      IInputMethodClient client, boolean visible, @Nullable ResultReceiver result) {
    return loop.call(
        () -> {
          if (!methods.isFocused(client.asBinder())) {
            return false;
          }
          if (result != null) {
            int changed =
                visible ? InputMethodManager.RESULT_SHOWN : InputMethodManager.RESULT_HIDDEN;
            int same =
                visible
                    ? InputMethodManager.RESULT_UNCHANGED_SHOWN
                    : InputMethodManager.RESULT_UNCHANGED_HIDDEN;
            result.send(softInput.isShown() == visible ? same : changed, null);
          }
          methods.setVisible(visible);
          return true;
        });
  }

  @Override
  public InputMethodInfoSafeList getInputMethodList(int userId, int directBootAwareness) {
    return InputMethodInfoSafeList.create(apps.installed());
  }

  @Override
  public void addClient(IInputMethodClient client, IRemoteInputConnection fallback, int displayId)
      throws RemoteException {
    IBinder app = client.asBinder();
    var added =
        new Client(
            client, fallback, Caller.current(), displayId, new SessionFacade(loop, methods, app));
    loop.post(() -> methods.add(added));
    app.linkToDeath(() -> loop.post(() -> methods.remove(app)), 0);
  }

  @Override
  public InputMethodInfoSafeList getEnabledInputMethodList(int userId) {
    return InputMethodInfoSafeList.create(apps.enabled());
  }

  @Override
  public List<InputMethodSubtype> getEnabledInputMethodSubtypeList(
      @Nullable String id, boolean implicit, int userId) {
    return implicit ? apps.subtypesOf(id == null ? apps.selectedId() : id) : List.of();
  }

  /** Apps make this call for a window whose focused view is the one that it had. */
  @Override
  public InputBindResult startInputOrWindowGainedFocus(
      int reason,
      IInputMethodClient client,
      IBinder window,
      int startFlags,
      int softInputMode,
      int windowFlags,
      EditorInfo editor,
      @Nullable IRemoteInputConnection connection,
      IRemoteAccessibilityInputConnection accessibilityConnection,
      int targetSdk,
      int userId,
      ImeOnBackInvokedDispatcher backDispatcher,
      boolean requestedVisible) {
    loop.post(
        () ->
            methods.focus(
                client.asBinder(), window, softInputMode, startFlags, targetSdk, null, 0));
    return InputBindResult.NO_EDITOR;
  }

  @Override
  public void startInputOrWindowGainedFocusAsync(
      int reason,
      IInputMethodClient client,
      IBinder window,
      int startFlags,
      int softInputMode,
      int windowFlags,
      EditorInfo editor,
      @Nullable IRemoteInputConnection connection,
      IRemoteAccessibilityInputConnection accessibilityConnection,
      int targetSdk,
      int userId,
      ImeOnBackInvokedDispatcher backDispatcher,
      boolean requestedVisible,
      int sequence,
      boolean asynchronous) {
    var next = new Editor(editor, connection, backDispatcher, 0);
    loop.post(
        () ->
            methods.focus(
                client.asBinder(), window, softInputMode, startFlags, targetSdk, next, sequence));
  }

  @Override
  public IImeTracker getImeTrackerService() {
    return tracker;
  }

  @Override
  public List<InputMethodInfo> getInputMethodListLegacy(int userId, int directBootAwareness) {
    return InputMethodInfoSafeList.extractFrom(getInputMethodList(userId, directBootAwareness));
  }

  @Override
  public List<InputMethodInfo> getEnabledInputMethodListLegacy(int userId) {
    return InputMethodInfoSafeList.extractFrom(getEnabledInputMethodList(userId));
  }

  /** The SYM key asks for it in any app. */
  @Override
  public void showInputMethodPickerFromClient(IInputMethodClient client, int subtypes) {
    Unsupported.report("the keyboard picker");
  }

  @Override
  public void acceptStylusHandwritingDelegationAsync(
      IInputMethodClient client,
      int userId,
      String delegate,
      String delegator,
      int flags,
      com.android.internal.inputmethod.IBooleanListener listener) {
    Callbacks.tell(listener, app -> app.onResult(false));
  }

  @Override
  public void startConnectionlessStylusHandwriting(
      IInputMethodClient client,
      int userId,
      @Nullable CursorAnchorInfo cursor,
      @Nullable String delegate,
      @Nullable String delegator,
      IConnectionlessHandwritingCallback callback) {
    Callbacks.tell(
        callback,
        app ->
            app.onError(
                ConnectionlessHandwritingCallback.CONNECTIONLESS_HANDWRITING_ERROR_UNSUPPORTED));
  }

  @Facade
  @Ignores(
      reason = "They only feed statistics",
      methods = {"onProgress", "onFailed", "onCancelled", "onShown", "onHidden", "onDispatched"})
  private static final class ImeTrackerFacade extends IImeTracker.Default {
    @Override
    public ImeTracker.Token onStart(
        String tag, int uid, int type, int origin, int reason, boolean fromUser) {
      return new ImeTracker.Token(new Binder(), tag);
    }
  }
}
