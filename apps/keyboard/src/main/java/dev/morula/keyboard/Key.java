package dev.morula.keyboard;

import java.util.List;

/**
 * One key.
 *
 * @param text what it types, or else what is written on it
 * @param width in the widths of a letter
 */
record Key(Kind kind, String text, float width) {
  enum Kind {
    TEXT,
    SPACE,
    SHIFT,
    DELETE,
    ACTION,
    LETTERS,
    SYMBOLS,
    MORE_SYMBOLS,
    GAP
  }

  /** A key for each character. */
  static List<Key> each(String characters) {
    return characters
        .codePoints()
        .mapToObj(code -> new Key(Kind.TEXT, Character.toString(code), 1))
        .toList();
  }
}
