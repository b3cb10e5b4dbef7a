package dev.morula.adbd.shell;

/** The text is not shell, or not the part of it that this shell has. */
final class SyntaxException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean incomplete;

  SyntaxException(String message, boolean incomplete) {
    super("syntax error: " + message);
    this.incomplete = incomplete;
  }

  /** Whether more lines could put it right. */
  boolean isIncomplete() {
    return incomplete;
  }
}
