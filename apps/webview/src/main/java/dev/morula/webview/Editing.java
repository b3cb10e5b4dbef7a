package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.content.ClipData;
import android.content.ClipboardManager;
import android.text.Editable;
import android.text.InputType;
import android.text.Selection;
import android.text.SpannableStringBuilder;
import android.util.Log;
import android.view.KeyEvent;
import android.view.inputmethod.BaseInputConnection;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.InputConnection;
import android.view.inputmethod.InputMethodManager;
import android.webkit.WebView;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A page's fields: keys, the keyboard and the clipboard. It belongs to the WebView's thread. */
final class Editing {
  private record Key(String name, int code) {}

  private static final Map<Integer, Key> KEYS =
      Map.ofEntries(
          Map.entry(KeyEvent.KEYCODE_DEL, new Key("Backspace", 8)),
          Map.entry(KeyEvent.KEYCODE_TAB, new Key("Tab", 9)),
          Map.entry(KeyEvent.KEYCODE_ENTER, new Key("Enter", 13)),
          Map.entry(KeyEvent.KEYCODE_ESCAPE, new Key("Escape", 27)),
          Map.entry(KeyEvent.KEYCODE_PAGE_UP, new Key("PageUp", 33)),
          Map.entry(KeyEvent.KEYCODE_PAGE_DOWN, new Key("PageDown", 34)),
          Map.entry(KeyEvent.KEYCODE_MOVE_END, new Key("End", 35)),
          Map.entry(KeyEvent.KEYCODE_MOVE_HOME, new Key("Home", 36)),
          Map.entry(KeyEvent.KEYCODE_DPAD_LEFT, new Key("ArrowLeft", 37)),
          Map.entry(KeyEvent.KEYCODE_DPAD_UP, new Key("ArrowUp", 38)),
          Map.entry(KeyEvent.KEYCODE_DPAD_RIGHT, new Key("ArrowRight", 39)),
          Map.entry(KeyEvent.KEYCODE_DPAD_DOWN, new Key("ArrowDown", 40)),
          Map.entry(KeyEvent.KEYCODE_FORWARD_DEL, new Key("Delete", 46)));

  private final Provider provider;
  private final WebView view;
  private final InputMethodManager keyboard;

  Editing(Provider provider) {
    this.provider = provider;
    view = provider.view;
    keyboard = requireNonNull(view.getContext().getSystemService(InputMethodManager.class));
  }

  boolean isEditing() {
    return provider.state.field().has("type");
  }

  void fieldChanged(Json before, Json now) {
    if (!before.text("id").equals(now.text("id"))) {
      keyboard.restartInput(view);
      if (!now.has("type") && view.hasFocus()) {
        keyboard.hideSoftInputFromWindow(view.getWindowToken(), 0);
      }
    } else if (!before.toString().equals(now.toString())) {
      keyboard.updateSelection(view, now.integer("start"), now.integer("end"), -1, -1);
    }
  }

  void tapped() {
    Json choice = provider.state.choice();
    if (choice.has("type")) {
      provider.choices.offerForTap(choice);
    } else if (isEditing() && !provider.state.field().text("type").equals("none")) {
      keyboard.showSoftInput(view, 0);
    }
  }

  void copy(String text) {
    try {
      clipboard().setPrimaryClip(ClipData.newPlainText("text", text));
    } catch (RuntimeException tooLarge) {
      // As on Android, a page cannot end its app by this.
      Log.w(Engine.TAG, "Cannot copy " + text.length() + " characters", tooLarge);
    }
  }

  void paste() {
    ClipData clip = clipboard().getPrimaryClip();
    if (clip != null && clip.getItemCount() > 0) {
      provider.focus.call("paste", clip.getItemAt(0).coerceToText(view.getContext()).toString());
    }
  }

  private ClipboardManager clipboard() {
    return requireNonNull(view.getContext().getSystemService(ClipboardManager.class));
  }

  void press(int keyCode) {
    onKey(new KeyEvent(KeyEvent.ACTION_DOWN, keyCode));
    onKey(new KeyEvent(KeyEvent.ACTION_UP, keyCode));
  }

  /** Returns false for a key that is not the page's, such as Back. */
  boolean onKey(KeyEvent event) {
    if (event.getAction() == KeyEvent.ACTION_MULTIPLE && event.getCharacters() != null) {
      provider.touches.send("Input.insertText", "text", event.getCharacters());
      return true;
    }
    if (event.getKeyCode() == KeyEvent.KEYCODE_PASTE
        || (event.getKeyCode() == KeyEvent.KEYCODE_V && event.isCtrlPressed())) {
      if (event.getAction() == KeyEvent.ACTION_DOWN) {
        paste();
      }
      return true;
    }
    Key key = KEYS.get(event.getKeyCode());
    int character = event.getUnicodeChar(event.getMetaState() & ~KeyEvent.META_CTRL_MASK);
    if (key == null && character <= 0) {
      return false;
    }
    boolean down = event.getAction() == KeyEvent.ACTION_DOWN;
    String typed =
        key == null ? Character.toString(character) : key.name().equals("Enter") ? "\r" : null;
    provider.touches.send(
        "Input.dispatchKeyEvent",
        "type",
        down ? "keyDown" : "keyUp",
        "key",
        key != null ? key.name() : typed,
        "windowsVirtualKeyCode",
        key != null
            ? key.code()
            : Character.isLetterOrDigit(character) || character == ' '
                ? Character.toUpperCase(character)
                : 0,
        "text",
        down && !event.isCtrlPressed() ? typed : null,
        "modifiers",
        (event.isAltPressed() ? 1 : 0)
            | (event.isCtrlPressed() ? 2 : 0)
            | (event.isShiftPressed() ? 8 : 0));
    KeyEvent kept = new KeyEvent(event);
    provider.touches.then(
        () -> {
          if (key == null && !isEditing()) {
            provider.client.onUnhandledKeyEvent(view, kept);
          }
        });
    return true;
  }

  @Nullable InputConnection connect(EditorInfo editor) {
    Json field = provider.state.field();
    if (!isEditing()) {
      return null;
    }
    editor.inputType =
        switch (field.text("type")) {
          case "number", "decimal" ->
              InputType.TYPE_CLASS_NUMBER | InputType.TYPE_NUMBER_FLAG_DECIMAL;
          case "numeric" -> InputType.TYPE_CLASS_NUMBER;
          case "tel" -> InputType.TYPE_CLASS_PHONE;
          case "password" -> InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_WEB_PASSWORD;
          case "email" ->
              InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_WEB_EMAIL_ADDRESS;
          case "url" -> InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_URI;
          case "textarea" -> InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_FLAG_MULTI_LINE;
          default -> InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_WEB_EDIT_TEXT;
        };
    editor.imeOptions = EditorInfo.IME_FLAG_NO_FULLSCREEN | actionOf(field);
    editor.initialSelStart = field.integer("start");
    editor.initialSelEnd = field.integer("end");
    return new FieldConnection();
  }

  private static int actionOf(Json field) {
    return switch (field.text(field.has("action") ? "action" : "type")) {
      case "textarea", "enter" -> EditorInfo.IME_ACTION_NONE;
      case "search" -> EditorInfo.IME_ACTION_SEARCH;
      case "done" -> EditorInfo.IME_ACTION_DONE;
      case "go" -> EditorInfo.IME_ACTION_GO;
      case "next" -> EditorInfo.IME_ACTION_NEXT;
      case "previous" -> EditorInfo.IME_ACTION_PREVIOUS;
      case "send" -> EditorInfo.IME_ACTION_SEND;
      default -> field.flag("hasNext") ? EditorInfo.IME_ACTION_NEXT : EditorInfo.IME_ACTION_GO;
    };
  }

  private final class FieldConnection extends BaseInputConnection {
    private String composing = "";

    FieldConnection() {
      super(view, /* fullEditor= */ true);
    }

    /** The field as the page last told of it, for the methods that only read. */
    @Override
    public Editable getEditable() {
      Json field = provider.state.field();
      var text = new SpannableStringBuilder(field.text("value"));
      Selection.setSelection(
          text,
          Math.min(field.integer("start"), text.length()),
          Math.min(field.integer("end"), text.length()));
      return text;
    }

    @Override
    public boolean commitText(CharSequence text, int cursor) {
      composing = "";
      provider.touches.send("Input.insertText", "text", text.toString());
      return true;
    }

    @Override
    public boolean setComposingText(CharSequence text, int cursor) {
      composing = text.toString();
      provider.touches.send(
          "Input.imeSetComposition",
          "text",
          composing,
          "selectionStart",
          text.length(),
          "selectionEnd",
          text.length());
      return true;
    }

    @Override
    public boolean finishComposingText() {
      return composing.isEmpty() || commitText(composing, 1);
    }

    @Override
    public boolean deleteSurroundingText(int before, int after) {
      int length = provider.state.field().text("value").length() + 1;
      IntStream.range(0, Math.min(before, length)).forEach(any -> press(KeyEvent.KEYCODE_DEL));
      IntStream.range(0, Math.min(after, length))
          .forEach(any -> press(KeyEvent.KEYCODE_FORWARD_DEL));
      return true;
    }

    @Override
    public boolean deleteSurroundingTextInCodePoints(int before, int after) {
      return deleteSurroundingText(before, after);
    }

    @Override
    public boolean setSelection(int start, int end) {
      provider.focus.call("selectText", start, end);
      return true;
    }

    @Override
    public boolean performContextMenuAction(int id) {
      if (id == android.R.id.paste) {
        paste();
      }
      return id == android.R.id.paste;
    }

    @Override
    public boolean performEditorAction(int action) {
      // A page that names the action hears Enter, and does the rest itself.
      if (action == EditorInfo.IME_ACTION_NEXT && !provider.state.field().has("action")) {
        provider.focus.call("focusNext");
      } else {
        press(KeyEvent.KEYCODE_ENTER);
      }
      return true;
    }
  }
}
