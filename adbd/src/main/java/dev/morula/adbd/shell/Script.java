package dev.morula.adbd.shell;

import java.util.List;

/** A parsed piece of shell. */
sealed interface Script {
  /** Assignments, then a command and its arguments. Either may be empty. */
  record Simple(List<Assignment> assignments, List<Word> words) implements Script {}

  record Sequence(List<Script> steps) implements Script {}

  record Pipeline(List<Script> stages) implements Script {}

  /** {@code first && second}, or with {@code onSuccess} false, {@code first || second}. */
  record Conditional(Script first, boolean onSuccess, Script second) implements Script {}

  record Not(Script script) implements Script {}

  record Background(Script script) implements Script {}

  record Subshell(Script script) implements Script {}

  record If(Script condition, Script then, Script otherwise) implements Script {}

  record While(Script condition, Script body) implements Script {}

  record For(String variable, List<Word> values, Script body) implements Script {}

  record Redirected(Script script, List<Redirect> redirects) implements Script {}

  /** {@code name=value}. */
  record Assignment(String name, Word value) {}

  /** A redirection of file descriptor 0, 1 or 2. */
  record Redirect(int descriptor, Mode mode, Word target) {
    enum Mode {
      READ,
      WRITE,
      APPEND,
      DUPLICATE
    }
  }
}
