package dev.morula.adbd.shell;

/** Leaves a shell or a loop from within. */
final class Jump extends RuntimeException {
  private static final long serialVersionUID = 1;

  enum Kind {
    EXIT,
    BREAK,
    CONTINUE
  }

  final Kind kind;
  final int status;

  Jump(Kind kind, int status) {
    super(null, null, false, false);
    this.kind = kind;
    this.status = status;
  }
}
