package dev.morula.adbd.awk;

import java.util.List;

/**
 * An expression or a statement.
 *
 * @param text a constant's value, a name, or an operator
 */
record Node(Kind kind, String text, List<Node> parts) {
  static final Node NOTHING = new Node(Kind.BLOCK, "");

  enum Kind {
    NUMBER,
    STRING,
    REGEX,
    VARIABLE,
    FIELD,
    /** An element of the named array. */
    ELEMENT,
    /** A list in brackets. */
    GROUP,
    IN,
    ASSIGN,
    /** {@code x++} or {@code x--}. */
    STEP,
    UNARY,
    BINARY,
    CHOICE,
    CALL,
    /** The target and the source, after the operator {@code <} or {@code |}, or none. */
    GETLINE,
    BLOCK,
    /** The values, then the file or command after the operator, or {@link #NOTHING}. */
    PRINT,
    IF,
    /** The condition, the body and the step. With the text {@code do}, the body runs first. */
    LOOP,
    FOR_IN,
    DELETE,
    /** {@code next}, {@code exit}, {@code return} and their kind. */
    JUMP
  }

  Node(Kind kind, String text, Node... parts) {
    this(kind, text, List.of(parts));
  }

  Node part(int index) {
    return parts.get(index);
  }

  boolean isNothing() {
    return kind == Kind.BLOCK && parts.isEmpty();
  }

  boolean isAssignable() {
    return kind == Kind.VARIABLE || kind == Kind.FIELD || kind == Kind.ELEMENT;
  }
}
