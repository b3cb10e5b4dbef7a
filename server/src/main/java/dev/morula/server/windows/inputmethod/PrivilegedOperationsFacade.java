package dev.morula.server.windows.inputmethod;

import android.net.Uri;
import android.os.IBinder;
import android.view.inputmethod.ImeTracker;
import android.view.inputmethod.InputMethodInfo;
import android.view.inputmethod.InputMethodSubtype;
import com.android.internal.infra.AndroidFuture;
import com.android.internal.inputmethod.IInputMethodPrivilegedOperations;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Loop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a running keyboard may ask of the system. */
@Facade
@Ignores(
    reason = "The window manager sees for itself whether the keyboard is shown",
    methods = {"setImeWindowStatusAsync", "applyImeVisibilityAsync"})
@Ignores(
    reason = "Keyboards are not ranked by use, and the status bar has no icon for one",
    methods = {"notifyUserActionAsync", "updateStatusIconAsync"})
@Ignores(
    reason = "There is no stylus",
    methods = {
      "onStylusHandwritingReady",
      "resetStylusHandwriting",
      "setHandwritingSurfaceNotTouchable",
      "setHandwritingTouchableRegion"
    })
@Lacks(feature = "a keyboard's subtypes", methods = "switchKeyboardLayoutAsync")
@SuppressWarnings({"rawtypes", "unchecked"}) // The interface's own types.
final class PrivilegedOperationsFacade extends IInputMethodPrivilegedOperations.Default {
  private final Loop loop;
  private final InputMethods methods;
  private final KeyboardApps apps;
  private final String id;

  PrivilegedOperationsFacade(Loop loop, InputMethods methods, KeyboardApps apps, String id) {
    this.loop = loop;
    this.methods = methods;
    this.apps = apps;
    this.id = id;
  }

  @Override
  public void reportStartInputAsync(IBinder token) {
    loop.post(methods::inputStarted);
  }

  @Override
  public void reportFullscreenModeAsync(boolean fullscreen) {
    loop.post(() -> methods.tellClient(app -> app.reportFullscreenMode(fullscreen)));
  }

  @Override
  public void hideMySoftInput(
      ImeTracker.Token statistics, int flags, int reason, AndroidFuture done) {
    loop.run(() -> methods.setVisible(false));
    done.complete(null);
  }

  @Override
  public void showMySoftInput(
      ImeTracker.Token statistics, int flags, int reason, AndroidFuture done) {
    loop.run(() -> methods.setVisible(true));
    done.complete(null);
  }

  @Override
  public void setInputMethod(String next, AndroidFuture done) {
    if (apps.enabled().stream().anyMatch(method -> method.getId().equals(next))) {
      apps.select(next);
      done.complete(null);
    } else {
      done.completeExceptionally(new IllegalArgumentException("Unknown id: " + next));
    }
  }

  @Override
  public void setInputMethodAndSubtype(
      String next, @Nullable InputMethodSubtype subtype, AndroidFuture done) {
    if (subtype != null) {
      Unsupported.report("a keyboard's subtypes");
    }
    setInputMethod(next, done);
  }

  @Override
  public void shouldOfferSwitchingToNextInputMethod(AndroidFuture answer) {
    answer.complete(apps.enabled().size() > 1);
  }

  @Override
  public void switchToNextInputMethod(boolean onlySubtype, AndroidFuture answer) {
    answer.complete(!onlySubtype && step(1));
  }

  @Override
  public void switchToPreviousInputMethod(AndroidFuture answer) {
    answer.complete(step(-1));
  }

  @Override
  public void createInputContentUriToken(Uri content, String packageName, AndroidFuture answer) {
    answer.completeExceptionally(Unsupported.of("a keyboard's pictures and stickers"));
  }

  private boolean step(int places) {
    List<String> ids = apps.enabled().stream().map(InputMethodInfo::getId).toList();
    if (ids.size() > 1) {
      apps.select(ids.get(Math.floorMod(ids.indexOf(id) + places, ids.size())));
    }
    return ids.size() > 1;
  }
}
