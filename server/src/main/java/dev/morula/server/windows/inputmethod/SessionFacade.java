package dev.morula.server.windows.inputmethod;

import android.graphics.Rect;
import android.os.Bundle;
import android.os.IBinder;
import android.view.inputmethod.CompletionInfo;
import android.view.inputmethod.CursorAnchorInfo;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.ExtractedText;
import com.android.internal.inputmethod.IInputMethodSession;
import com.android.internal.inputmethod.IRemoteInputConnection;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Loop;

/** Passes an app's news of its editor on to the keyboard, while that app has the focus. */
@Facade
@Ignores(reason = "The session is the system's, and outlives the app", methods = "finishSession")
final class SessionFacade extends IInputMethodSession.Default {
  private final Loop loop;
  private final InputMethods methods;
  private final IBinder client;

  SessionFacade(Loop loop, InputMethods methods, IBinder client) {
    this.loop = loop;
    this.methods = methods;
    this.client = client;
  }

  private void pass(Callbacks.Call<IInputMethodSession> call) {
    loop.post(() -> methods.tellKeyboard(client, call));
  }

  @Override
  public void updateExtractedText(int token, ExtractedText text) {
    pass(it -> it.updateExtractedText(token, text));
  }

  @Override
  public void updateSelection(
      int oldStart, int oldEnd, int start, int end, int composingStart, int composingEnd) {
    pass(it -> it.updateSelection(oldStart, oldEnd, start, end, composingStart, composingEnd));
  }

  @Override
  public void viewClicked(boolean focusChanged) {
    pass(it -> it.viewClicked(focusChanged));
  }

  @Override
  public void updateCursor(Rect cursor) {
    pass(it -> it.updateCursor(cursor));
  }

  @Override
  public void displayCompletions(CompletionInfo[] completions) {
    pass(it -> it.displayCompletions(completions));
  }

  @Override
  public void appPrivateCommand(String action, Bundle data) {
    pass(it -> it.appPrivateCommand(action, data));
  }

  @Override
  public void updateCursorAnchorInfo(CursorAnchorInfo info) {
    pass(it -> it.updateCursorAnchorInfo(info));
  }

  @Override
  public void removeImeSurface() {
    pass(IInputMethodSession::removeImeSurface);
  }

  @Override
  public void finishInput() {
    pass(IInputMethodSession::finishInput);
  }

  @Override
  public void invalidateInput(EditorInfo info, IRemoteInputConnection connection, int session) {
    loop.post(() -> methods.invalidate(info, connection, session));
  }
}
