package dev.morula.keyboard;

import android.view.inputmethod.EditorInfo;

/** What the last key does in an editor. */
enum Action {
  ENTER(EditorInfo.IME_ACTION_NONE, R.drawable.enter, R.string.enter),
  GO(EditorInfo.IME_ACTION_GO, R.drawable.go, R.string.go),
  SEARCH(EditorInfo.IME_ACTION_SEARCH, R.drawable.search, R.string.search),
  SEND(EditorInfo.IME_ACTION_SEND, R.drawable.send, R.string.send),
  NEXT(EditorInfo.IME_ACTION_NEXT, R.drawable.next, R.string.next),
  PREVIOUS(EditorInfo.IME_ACTION_PREVIOUS, R.drawable.previous, R.string.previous),
  DONE(EditorInfo.IME_ACTION_DONE, R.drawable.done, R.string.done);

  final int id;
  final int icon;
  final int label;

  Action(int id, int icon, int label) {
    this.id = id;
    this.icon = icon;
    this.label = label;
  }

  static Action of(EditorInfo editor) {
    for (Action action : values()) {
      if (action.id
          == (editor.imeOptions
              & (EditorInfo.IME_MASK_ACTION | EditorInfo.IME_FLAG_NO_ENTER_ACTION))) {
        return action;
      }
    }
    return ENTER;
  }
}
