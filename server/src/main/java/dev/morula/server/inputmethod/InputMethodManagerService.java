package dev.morula.server.inputmethod;

import android.os.Binder;
import android.content.Context;
import dev.morula.runtime.link.Facade;
import com.android.internal.inputmethod.IImeTracker;
import com.android.internal.view.IInputMethodManager;
import dev.morula.runtime.link.Ignores;
import android.view.inputmethod.ImeTracker;
import com.android.internal.inputmethod.InputMethodInfoSafeList;
import android.view.inputmethod.InputMethodSubtype;
import java.util.List;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
public final class InputMethodManagerService extends SystemService {
  public InputMethodManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    publishBinderService(Context.INPUT_METHOD_SERVICE, new InputMethodManagerFacade());
  }

  @Facade
  @Ignores(
      reason = "There is no input method to bind, show, hide or describe",
      methods = {
        "addClient",
        "getCurrentInputMethodInfoAsUser",
        "getCurrentInputMethodSubtype",
        "getLastInputMethodSubtype",
        "showSoftInput",
        "hideSoftInput",
        "startInputOrWindowGainedFocusAsync",
        "getInputMethodWindowVisibleHeight",
        "reportPerceptibleAsync",
        "removeImeSurfaceFromWindowAsync",
        "isImeTraceEnabled",
        "isStylusHandwritingAvailableAsUser"
      })
  private static final class InputMethodManagerFacade extends IInputMethodManager.Default {
    private final IImeTracker tracker = new ImeTrackerFacade();

    @Override
    public InputMethodInfoSafeList getInputMethodList(int userId, int directBootAwareness) {
      return InputMethodInfoSafeList.empty();
    }

    @Override
    public InputMethodInfoSafeList getEnabledInputMethodList(int userId) {
      return InputMethodInfoSafeList.empty();
    }

    @Override
    public List<InputMethodSubtype> getEnabledInputMethodSubtypeList(String id, boolean implicit, int userId) {
      return List.of();
    }

    @Override
    public IImeTracker getImeTrackerService() {
      return tracker;
    }
  }

  @Facade
  @Ignores(
      reason = "They only feed statistics",
      methods = {"onProgress", "onFailed", "onCancelled", "onShown", "onHidden", "onDispatched"})
  private static final class ImeTrackerFacade extends IImeTracker.Default {
    @Override
    public ImeTracker.Token onStart(String tag, int uid, int type, int origin, int reason, boolean fromUser) {
      return new ImeTracker.Token(new Binder(), tag);
    }
  }
}
