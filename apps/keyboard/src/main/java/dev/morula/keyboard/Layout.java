package dev.morula.keyboard;

import android.text.InputType;
import java.util.ArrayList;
import java.util.List;

/** The pages of keys. */
enum Layout {
  LETTERS,
  SYMBOLS,
  MORE_SYMBOLS,
  NUMBER,
  PHONE,
  DATE_TIME;

  /** The page on which an editor begins. */
  static Layout forType(int inputType) {
    return switch (inputType & InputType.TYPE_MASK_CLASS) {
      case InputType.TYPE_CLASS_NUMBER -> NUMBER;
      case InputType.TYPE_CLASS_PHONE -> PHONE;
      case InputType.TYPE_CLASS_DATETIME -> DATE_TIME;
      default -> LETTERS;
    };
  }

  boolean isPad() {
    return this == NUMBER || this == PHONE || this == DATE_TIME;
  }

  List<List<Key>> rows(int inputType) {
    var letters = new Key(Key.Kind.LETTERS, "ABC", 1.5f);
    var symbols = new Key(Key.Kind.SYMBOLS, "?123", 1.5f);
    var delete = new Key(Key.Kind.DELETE, "", 1.5f);
    var gap = new Key(Key.Kind.GAP, "", 0.5f);
    return switch (this) {
      case LETTERS ->
          List.of(
              Key.each("qwertyuiop"),
              between(gap, "asdfghjkl", gap),
              between(new Key(Key.Kind.SHIFT, "", 1.5f), "zxcvbnm", delete),
              lastRow(symbols, besideSpace(inputType), "."));
      case SYMBOLS ->
          List.of(
              Key.each("1234567890"),
              Key.each("@#$_&-+()/"),
              between(new Key(Key.Kind.MORE_SYMBOLS, "=\\<", 1.5f), "*\"':;!?", delete),
              lastRow(letters, ",", "."));
      case MORE_SYMBOLS ->
          List.of(
              Key.each("~`|•√π÷×§∆"),
              Key.each("£¢€¥^°={}\\"),
              between(symbols, "%©®™✓[]", delete),
              lastRow(letters, "<", ">"));
      case NUMBER -> pad("-", ",0.");
      case PHONE -> pad("+", "*0#");
      case DATE_TIME -> pad("-", "/0:");
    };
  }

  private static String besideSpace(int inputType) {
    return switch (inputType & InputType.TYPE_MASK_VARIATION) {
      case InputType.TYPE_TEXT_VARIATION_EMAIL_ADDRESS,
          InputType.TYPE_TEXT_VARIATION_WEB_EMAIL_ADDRESS ->
          "@";
      case InputType.TYPE_TEXT_VARIATION_URI -> "/";
      default -> ",";
    };
  }

  private static List<Key> lastRow(Key page, String left, String right) {
    return List.of(
        page,
        new Key(Key.Kind.TEXT, left, 1),
        new Key(Key.Kind.SPACE, " ", 5),
        new Key(Key.Kind.TEXT, right, 1),
        new Key(Key.Kind.ACTION, "", 1.5f));
  }

  private static List<List<Key>> pad(String sign, String last) {
    return List.of(
        Key.each("123" + sign),
        before("456", new Key(Key.Kind.SPACE, " ", 1)),
        before("789", new Key(Key.Kind.DELETE, "", 1)),
        before(last, new Key(Key.Kind.ACTION, "", 1)));
  }

  private static List<Key> before(String characters, Key last) {
    List<Key> row = new ArrayList<>(Key.each(characters));
    row.add(last);
    return row;
  }

  private static List<Key> between(Key first, String characters, Key last) {
    List<Key> row = before(characters, last);
    row.add(0, first);
    return row;
  }
}
