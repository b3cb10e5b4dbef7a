package dev.morula.keyboard;

import static java.util.Objects.requireNonNull;

import android.inputmethodservice.InputMethodService;
import android.text.InputType;
import android.view.KeyEvent;
import android.view.View;
import android.view.Window;
import android.view.WindowInsetsController;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.InputConnection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The input method: it chooses a page of keys for the editor, and types what is pressed. */
public final class Keyboard extends InputMethodService {
  private @Nullable Board board;
  private Layout layout = Layout.LETTERS;
  private boolean shifted;

  @Override
  public View onCreateInputView() {
    board = new Board(this, this::press);
    return board;
  }

  /**
   * The app stays in sight in landscape too, where the framework would put a copy of the editor
   * over it.
   */
  @Override
  public boolean onEvaluateFullscreenMode() {
    return false;
  }

  @Override
  public void onStartInputView(EditorInfo editor, boolean restarting) {
    Window window = requireNonNull(getWindow().getWindow());
    int light = WindowInsetsController.APPEARANCE_LIGHT_NAVIGATION_BARS;
    window.setNavigationBarContrastEnforced(false);
    requireNonNull(window.getInsetsController())
        .setSystemBarsAppearance(getResources().getBoolean(R.bool.light) ? light : 0, light);
    // An app that formats its text restarts the input after each key, and the page must stay.
    Layout first = Layout.forType(editor.inputType);
    if (!restarting || first != Layout.LETTERS || layout.isPad()) {
      layout = first;
    }
    followCursor();
  }

  @Override
  public void onUpdateSelection(
      int oldStart, int oldEnd, int start, int end, int composingStart, int composingEnd) {
    super.onUpdateSelection(oldStart, oldEnd, start, end, composingStart, composingEnd);
    if (isInputViewShown()) {
      followCursor();
    }
  }

  /** Shifts where the editor wants a capital. */
  private void followCursor() {
    int type = getCurrentInputEditorInfo().inputType;
    int capitals =
        InputType.TYPE_TEXT_FLAG_CAP_CHARACTERS
            | InputType.TYPE_TEXT_FLAG_CAP_WORDS
            | InputType.TYPE_TEXT_FLAG_CAP_SENTENCES;
    InputConnection editor = getCurrentInputConnection();
    shifted =
        layout == Layout.LETTERS
            && (type & capitals) != 0
            && editor != null
            && editor.getCursorCapsMode(type) != 0;
    draw();
  }

  private void press(Key key) {
    InputConnection editor = getCurrentInputConnection();
    if (editor == null) {
      return;
    }
    switch (key.kind()) {
      case TEXT, SPACE -> {
        editor.commitText(shifted ? key.text().toUpperCase(Locale.ROOT) : key.text(), 1);
        shifted = false;
      }
      case SHIFT -> shifted = !shifted;
      case DELETE -> sendDownUpKeyEvents(KeyEvent.KEYCODE_DEL);
      case ACTION -> act(editor);
      case LETTERS -> layout = Layout.LETTERS;
      case SYMBOLS -> layout = Layout.SYMBOLS;
      case MORE_SYMBOLS -> layout = Layout.MORE_SYMBOLS;
      case GAP -> {}
    }
    shifted &= layout == Layout.LETTERS;
    draw();
  }

  private void act(InputConnection editor) {
    EditorInfo info = getCurrentInputEditorInfo();
    if (info.actionLabel != null) {
      editor.performEditorAction(info.actionId);
    } else if (Action.of(info) == Action.ENTER) {
      sendDownUpKeyEvents(KeyEvent.KEYCODE_ENTER);
    } else {
      editor.performEditorAction(Action.of(info).id);
    }
  }

  private void draw() {
    EditorInfo editor = getCurrentInputEditorInfo();
    if (board != null) {
      board.show(layout.rows(editor.inputType), shifted, Action.of(editor));
    }
  }
}
