package dev.morula.adbd.shell;

/** Leaves a shell, a function or a loop from within. */
final class Jump extends RuntimeException {
  private static final long serialVersionUID = 1;

  enum Kind {
    EXIT,
    RETURN,
    BREAK,
    CONTINUE
  }

  final Kind kind;

  /** For a loop's jump, how many further loops it leaves. */
  final int status;

  Jump(Kind kind, int status) {
    super(null, null, false, false);
    this.kind = kind;
    this.status = status;
  }
}
