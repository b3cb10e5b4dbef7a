package dev.morula.server.windows.inputmethod;

import android.content.Context;
import android.os.Binder;
import android.os.IBinder;
import android.view.inputmethod.ConnectionlessHandwritingCallback;
import android.view.inputmethod.CursorAnchorInfo;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.ImeTracker;
import android.view.inputmethod.InputMethodInfo;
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
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class InputMethodManagerService extends SystemService {
  private final BuiltInInputMethod method = new BuiltInInputMethod();
  private final KeyboardApps apps;

  public InputMethodManagerService(SystemContext system) {
    super(system);
    apps = new KeyboardApps(system.context(), getLocalService(PackageRegistry.class));
  }

  @Override
  public void onStart() {
    publishLocalService(BuiltInInputMethod.class, method);

    publishShellCommand(Context.INPUT_METHOD_SERVICE, apps);
    publishDump(
        Context.INPUT_METHOD_SERVICE,
        (out, args) ->
            out.printf(
                "Current Input Method Manager state:%n  mCurMethodId=%s%n  mInputShown=false mIsInputViewShown=false%n  mHasEditor=%b%n",
                apps.selectedId(), method.hasEditor()));
    publishBinderService(Context.INPUT_METHOD_SERVICE, new InputMethodManagerFacade());
  }

  @Facade
  @Ignores(
      reason =
          "The built-in input method has no window to show or hide, and no package to describe",
      methods = {
        "getCurrentInputMethodInfoAsUser",
        "getCurrentInputMethodSubtype",
        "getLastInputMethodSubtype",
        "showSoftInput",
        "hideSoftInput",
        "getInputMethodWindowVisibleHeight",
        "reportPerceptibleAsync",
        "removeImeSurfaceFromWindowAsync",
        "isImeTraceEnabled",
        "isStylusHandwritingAvailableAsUser"
      })
  @Ignores(
      reason = "There is no stylus",
      methods = {
        "startStylusHandwriting",
        "prepareStylusHandwritingDelegation",
        "acceptStylusHandwritingDelegation"
      })
  @Ignores(
      reason = "No keyboard app is started, so none has a trace to dump",
      methods = "startProtoDump")
  @Lacks(
      feature = "a keyboard's subtypes",
      methods = {"setAdditionalInputMethodSubtypes", "setExplicitlyEnabledInputMethodSubtypes"})
  private final class InputMethodManagerFacade extends IInputMethodManager.Default {
    private final IImeTracker tracker = new ImeTrackerFacade();

    @Override
    public InputMethodInfoSafeList getInputMethodList(int userId, int directBootAwareness) {
      return InputMethodInfoSafeList.create(Binder.withCleanCallingIdentity(apps::installed));
    }

    @Override
    public void addClient(
        IInputMethodClient client, IRemoteInputConnection fallback, int displayId) {
      method.addClient(client, displayId);
    }

    @Override
    public InputMethodInfoSafeList getEnabledInputMethodList(int userId) {
      return InputMethodInfoSafeList.create(Binder.withCleanCallingIdentity(apps::enabled));
    }

    @Override
    public List<InputMethodSubtype> getEnabledInputMethodSubtypeList(
        String id, boolean implicit, int userId) {
      return List.of();
    }

    /** Apps make this call only for a window in which no view has the focus. */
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
      method.finishInput();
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
      method.startInput(client, connection, sequence);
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
