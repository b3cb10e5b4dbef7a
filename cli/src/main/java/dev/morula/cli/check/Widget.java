package dev.morula.cli.check;

import dev.morula.device.UiView;

/**
 * A view, by what matters to a check.
 *
 * @param label the text or description by which a person would name it
 * @param ordinal how many views of its class and id come before it
 */
record Widget(UiView view, String label, int ordinal) {
  /** What stays the same while its value changes. */
  String key() {
    return type() + " " + view.id() + " " + ordinal;
  }

  String type() {
    return view.attribute("class");
  }

  boolean is(String attribute) {
    return Boolean.parseBoolean(view.attribute(attribute));
  }

  boolean isField() {
    return type().endsWith("EditText") || type().endsWith("AutoCompleteTextView");
  }

  /** Its text, unless that is only the hint of an empty field. */
  String text() {
    return view.text().equals(view.attribute("hint")) ? "" : view.text();
  }

  /** What it shows, in words. Empty for a view that shows no state. */
  String value() {
    String text = text().isEmpty() ? "" : '"' + text() + '"';
    return is("checkable") ? (text + (view.isChecked() ? " on" : " off")).strip() : text;
  }

  String describe() {
    return describe(type(), view.id(), ordinal);
  }

  static String describe(String type, String id, int ordinal) {
    return type.substring(type.lastIndexOf('.') + 1)
        + (id.isEmpty() ? "" : " " + id.substring(id.indexOf(':') + 1))
        + (ordinal == 0 ? "" : " no. " + (ordinal + 1));
  }
}
