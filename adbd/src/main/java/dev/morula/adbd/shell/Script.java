package dev.morula.adbd.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** {@code name() body}. */
  record Function(String name, Script body) implements Script {}

  record Case(Word subject, List<Arm> arms) implements Script {}

  /** {@code [[ ... ]]}, whose inside is made of {@link Check}s. */
  record Test(Script expression) implements Script {}

  /** A string, an operator and its operand, or two operands with an operator between them. */
  record Check(@Nullable Word left, String operator, Word right) implements Script {}

  /** {@code pattern | pattern) body ;;}, or with {@code ;&} one that runs on into the next. */
  record Arm(List<Word> patterns, Script body, boolean fallsThrough) {}

  record Redirected(Script script, List<Redirect> redirects) implements Script {}

  /** {@code name=value}. */
  record Assignment(String name, Word value) {}

  /** A redirection of file descriptor 0, 1 or 2. */
  record Redirect(int descriptor, Mode mode, Word target) {
    enum Mode {
      READ,
      /** The target is the input itself. */
      HERE,
      WRITE,
      APPEND,
      DUPLICATE
    }
  }
}
