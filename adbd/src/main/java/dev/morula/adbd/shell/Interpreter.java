package dev.morula.adbd.shell;

import dev.morula.adbd.files.Errno;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs scripts in one environment. */
final class Interpreter {
  private static final int BAD_SYNTAX = 1;
  private static final int MAX_DEPTH = 200;
  private static final int NOT_FOUND = 127;
  private static final int BROKEN_PIPE = 128 + 13;

  private final Shell shell;
  private final Environment environment;

  Interpreter(Shell shell, Environment environment) {
    this.shell = shell;
    this.environment = environment;
  }

  /** Runs text as a whole shell, which {@code exit} ends. */
  int runToExit(String text, Streams streams) throws IOException, InterruptedException {
    return toExit(streams, () -> run(text, streams));
  }

  /** Does all of a shell's work, and then runs its traps. */
  int toExit(Streams streams, Shell.Work work) throws IOException, InterruptedException {
    try {
      int status = untilJump(streams, work);
      environment.setLastStatus(status);
      return untilJump(streams, () -> trap("EXIT", streams, status));
    } catch (InterruptedException e) {
      for (String signal : List.of("TERM", "INT", "HUP")) {
        if (environment.traps.containsKey(signal)) {
          untilJump(streams, () -> trap(signal, streams, 0));
          break;
        }
      }
      untilJump(streams, () -> trap("EXIT", streams, 0));
      throw e;
    }
  }

  private static int untilJump(Streams streams, Shell.Work work)
      throws IOException, InterruptedException {
    try {
      return Shell.reporting(streams, work);
    } catch (Jump jump) {
      return jump.status;
    }
  }

  /** Runs a trap if there is one, and returns the status that it interrupted. */
  private int trap(String signal, Streams streams, int status)
      throws IOException, InterruptedException {
    String action = environment.traps.remove(signal);
    if (action != null) {
      run(action, streams);
      environment.traps.putIfAbsent(signal, action);
      environment.setLastStatus(status);
    }
    return status;
  }

  int run(String text, Streams streams) throws IOException, InterruptedException {
    try {
      return run(Parser.parse(text), streams);
    } catch (SyntaxException e) {
      boolean unexplained = text.contains("\r\n") && !String.valueOf(e.getMessage()).contains("\r");
      streams.complain(Shell.NAME + ": " + e.getMessage() + (unexplained ? Streams.CRLF : ""));
      environment.setLastStatus(BAD_SYNTAX);
      return BAD_SYNTAX;
    }
  }

  int run(Script script, Streams streams) throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    int status =
        switch (script) {
          case Script.Simple simple -> simple(simple, streams);
          case Script.Sequence sequence -> sequence(sequence, streams);
          case Script.Pipeline pipeline -> pipeline(pipeline.stages(), streams);
          case Script.Function function -> {
            environment.functions.put(function.name(), function.body());
            yield 0;
          }
          case Script.Case choice -> choose(choice, streams);
          case Script.Test test -> test(test.expression(), streams);
          case Script.Check check -> check(check, streams);
          case Script.Conditional both -> {
            int first = test(both.first(), streams);
            yield (first == 0) == both.onSuccess() ? run(both.second(), streams) : first;
          }
          case Script.Not not -> test(not.script(), streams) == 0 ? 1 : 0;
          case Script.Background job -> {
            Jobs.Job started =
                fork(job.script(), streams.withIn(InputStream.nullInputStream()), () -> {});
            environment.jobs.put(started.id(), started.status());
            environment.lastJob = started.id();
            yield 0;
          }
          case Script.Subshell subshell -> subshell().runToExit(subshell.script(), streams);
          case Script.If choice ->
              run(
                  test(choice.condition(), streams) == 0 ? choice.then() : choice.otherwise(),
                  streams);
          case Script.While loop -> whileLoop(loop, streams);
          case Script.For loop -> forLoop(loop, streams);
          case Script.Redirected redirected -> redirected(redirected, streams);
        };
    environment.setLastStatus(status);
    boolean failsByItself =
        script instanceof Script.Simple
            || script instanceof Script.Pipeline
            || script instanceof Script.Subshell
            || script instanceof Script.Test;
    return failsByItself ? exitIfError(status, streams) : status;
  }

  private int exitIfError(int status, Streams streams) throws IOException, InterruptedException {
    if (status != 0 && !environment.inCondition) {
      trap("ERR", streams, status);
      if (environment.has(Environment.Option.ERREXIT)) {
        throw new Jump(Jump.Kind.EXIT, status);
      }
    }
    return status;
  }

  private int test(Script condition, Streams streams) throws IOException, InterruptedException {
    boolean outer = environment.inCondition;
    environment.inCondition = true;
    try {
      return run(condition, streams);
    } finally {
      environment.inCondition = outer;
    }
  }

  /** Runs one command, given as its name and arguments. */
  int invoke(List<String> words, Streams streams) throws IOException, InterruptedException {
    Command command = shell.find(words.getFirst());
    if (command == null) {
      command = ScriptFiles.find(words.getFirst(), environment, shell.files());
    }
    if (command == null) {
      streams.complain(Shell.NAME + ": " + words.getFirst() + ": inaccessible or not found");
      return NOT_FOUND;
    }
    Call call = new Call(words, streams, environment, shell);
    try {
      int status = command.run(call);
      call.out().flush();
      return status;
    } catch (InterruptedIOException | ClosedByInterruptException e) {
      Thread.interrupted();
      throw new InterruptedException();
    } catch (BrokenPipeException e) {
      throw new Jump(Jump.Kind.EXIT, BROKEN_PIPE);
    } catch (IOException e) {
      return call.fail(Errno.of(e).text());
    }
  }

  private int runToExit(Script script, Streams streams) throws IOException, InterruptedException {
    return toExit(streams, () -> run(script, streams));
  }

  /** Runs a function's body or a file in this shell, with its own arguments and local variables. */
  int call(List<String> arguments, Shell.Work body) throws IOException, InterruptedException {
    if (environment.depth >= MAX_DEPTH) {
      throw new IOException("nested too deeply");
    }
    List<String> outer = environment.arguments();
    environment.setArguments(arguments);
    environment.hidden.push(new HashMap<>());
    environment.depth++;
    try {
      return body.run();
    } catch (Jump jump) {
      if (jump.kind != Jump.Kind.RETURN) {
        throw jump;
      }
      return jump.status;
    } finally {
      environment.depth--;
      restore(environment.hidden.pop());
      environment.setArguments(outer);
    }
  }

  private void restore(Map<String, @Nullable String> values) {
    values.forEach((name, value) -> environment.variables().compute(name, (_, _) -> value));
  }

  private int choose(Script.Case choice, Streams streams) throws IOException, InterruptedException {
    Expansion expansion = expansion(streams);
    String subject = expansion.text(choice.subject());
    boolean chosen = false;
    int status = 0;
    for (Script.Arm arm : choice.arms()) {
      for (Word pattern : arm.patterns()) {
        chosen = chosen || Wildcards.compile(expansion.pattern(pattern)).matcher(subject).matches();
      }
      if (chosen) {
        status = run(arm.body(), streams);
        if (!arm.fallsThrough()) {
          break;
        }
      }
    }
    return status;
  }

  /** Words are not split here, {@code =} matches a pattern, and numbers are expressions. */
  private int check(Script.Check check, Streams streams) throws IOException, InterruptedException {
    Expansion expansion = expansion(streams);
    String operator = check.operator();
    if (check.left() == null) {
      return invoke(List.of("test", operator, expansion.text(check.right())), streams);
    }
    String left = expansion.text(check.left());
    if (operator.endsWith("=")) {
      boolean matches = Wildcards.compile(expansion.pattern(check.right())).matcher(left).matches();
      return matches != operator.equals("!=") ? 0 : 1;
    }
    String right = expansion.text(check.right());
    if (operator.matches("-(eq|ne|[lg][te])")) {
      left = Long.toString(Arithmetic.evaluate(left, environment));
      right = Long.toString(Arithmetic.evaluate(right, environment));
    }
    return invoke(List.of("test", left, operator, right), streams);
  }

  private Interpreter subshell() {
    return new Interpreter(shell, environment.copy());
  }

  private int sequence(Script.Sequence sequence, Streams streams)
      throws IOException, InterruptedException {
    int status = 0;
    for (Script step : sequence.steps()) {
      status = run(step, streams);
    }
    return status;
  }

  private int simple(Script.Simple simple, Streams streams)
      throws IOException, InterruptedException {
    Substitutions substitutions = new Substitutions(streams);
    Expansion expansion = new Expansion(environment, shell.files(), substitutions);
    List<String> words = expansion.fields(simple.words());
    Map<String, @Nullable String> before = new HashMap<>();
    List<String> traced = new ArrayList<>();
    try {
      for (Script.Assignment assignment : simple.assignments()) {
        String value = expansion.text(assignment.value());
        if (!words.isEmpty() && !before.containsKey(assignment.name())) {
          before.put(assignment.name(), environment.variables().get(assignment.name()));
        }
        environment.set(assignment.name(), value);
        traced.add(assignment.name() + "=" + value);
      }
      if (environment.has(Environment.Option.XTRACE)) {
        traced.addAll(words);
        streams.complain("+ " + String.join(" ", traced));
      }
      if (words.isEmpty()) {
        return substitutions.status;
      }
      Script function = environment.functions.get(words.getFirst());
      return function == null
          ? invoke(words, streams)
          : call(words.subList(1, words.size()), () -> run(function, streams));
    } finally {
      restore(before);
    }
  }

  private int redirected(Script.Redirected redirected, Streams streams)
      throws IOException, InterruptedException {
    try (Redirection redirection = new Redirection(streams, shell.files(), environment)) {
      for (Script.Redirect redirect : redirected.redirects()) {
        String target = expansion(streams).text(redirect.target());
        try {
          redirection.apply(redirect, target);
        } catch (IOException e) {
          String verb = redirect.descriptor() == 0 ? "open " : "create ";
          redirection
              .streams()
              .complain(Shell.NAME + ": can't " + verb + target + ": " + Errno.of(e).text());
          return exitIfError(1, streams);
        }
      }
      return run(redirected.script(), redirection.streams());
    }
  }

  private int whileLoop(Script.While loop, Streams streams)
      throws IOException, InterruptedException {
    int status = 0;
    boolean goOn = true;
    while (goOn && test(loop.condition(), streams) == 0) {
      goOn = iterate(loop.body(), streams);
      status = environment.lastStatus();
    }
    return status;
  }

  private int forLoop(Script.For loop, Streams streams) throws IOException, InterruptedException {
    List<String> values = expansion(streams).fields(loop.values());
    for (String value : values) {
      environment.set(loop.variable(), value);
      if (!iterate(loop.body(), streams)) {
        break;
      }
    }
    return values.isEmpty() ? 0 : environment.lastStatus();
  }

  /** Runs a loop's body once, and returns whether the loop goes on. */
  private boolean iterate(Script body, Streams streams) throws IOException, InterruptedException {
    try {
      run(body, streams);
      return true;
    } catch (Jump jump) {
      if (jump.kind == Jump.Kind.EXIT || jump.kind == Jump.Kind.RETURN) {
        throw jump;
      }
      if (jump.status > 0) {
        throw new Jump(jump.kind, jump.status - 1);
      }
      environment.setLastStatus(0);
      return jump.kind == Jump.Kind.CONTINUE;
    }
  }

  private int pipeline(List<Script> stages, Streams streams)
      throws IOException, InterruptedException {
    if (stages.size() == 1) {
      return subshell().runToExit(stages.getFirst(), streams);
    }
    BytePipe pipe = new BytePipe();
    Jobs.Job writer = fork(stages.getFirst(), streams.withOut(pipe.sink()), pipe::closeSink);
    try {
      int status = pipeline(stages.subList(1, stages.size()), streams.withIn(pipe.source()));
      pipe.closeSource();
      int first = Jobs.await(writer.status());
      return status == 0 && environment.has(Environment.Option.PIPEFAIL) ? first : status;
    } finally {
      writer.thread().interrupt();
    }
  }

  private Jobs.Job fork(Script script, Streams streams, Runnable atEnd) throws IOException {
    Interpreter child = subshell();
    return shell.jobs().start(() -> child.runToExit(script, streams), atEnd);
  }

  private Expansion expansion(Streams streams) {
    return new Expansion(environment, shell.files(), new Substitutions(streams));
  }

  /** Runs each {@code $(...)} of a command, and keeps the status of the last. */
  private final class Substitutions implements Expansion.Capture {
    private final Streams streams;
    int status;

    Substitutions(Streams streams) {
      this.streams = streams;
    }

    @Override
    public String outputOf(Script script) throws IOException, InterruptedException {
      CapturedOutput output = new CapturedOutput();
      status = subshell().runToExit(script, streams.withOut(output));
      return output.text();
    }
  }
}
