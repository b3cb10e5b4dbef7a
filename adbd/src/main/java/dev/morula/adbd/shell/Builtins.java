package dev.morula.adbd.shell;

import dev.morula.adbd.files.FileStatus;
import java.io.IOException;
import java.nio.file.NotDirectoryException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Future;

/** The commands that act on the shell itself. */
final class Builtins {
  private static final int NO_SUCH_JOB = 127;
  private static final Map<String, String> SIGNALS =
      Map.of("0", "EXIT", "1", "HUP", "2", "INT", "15", "TERM");

  private Builtins() {}

  static Map<String, Command> all() {
    Map<String, Command> all = new HashMap<>();
    all.put(":", call -> 0);
    all.put(".", ScriptFiles::source);
    all.put("break", call -> jump(Jump.Kind.BREAK, number(call, 1) - 1));
    all.put("cd", Builtins::cd);
    all.put("command", Builtins::command);
    all.put("continue", call -> jump(Jump.Kind.CONTINUE, number(call, 1) - 1));
    all.put("env", Variables::env);
    all.put("eval", call -> interpreter(call).run(String.join(" ", call.args()), call.streams()));
    all.put("exec", Builtins::exec);
    all.put("exit", call -> leave(call, Jump.Kind.EXIT));
    all.put("export", Variables::export);
    all.put("getopts", ShellOptions::getopts);
    all.put("let", Variables::let);
    all.put("local", Variables::local);
    all.put("pwd", Builtins::pwd);
    all.put("read", Variables::read);
    all.put("readonly", Variables::readonly);
    all.put("return", call -> leave(call, Jump.Kind.RETURN));
    all.put("set", ShellOptions::set);
    all.put("sh", ScriptFiles::sh);
    all.put("shift", Builtins::shift);
    all.put("source", ScriptFiles::source);
    all.put("trap", Builtins::trap);
    all.put("type", call -> describe(call, call.args(), true));
    all.put("typeset", Variables::local);
    all.put("unset", Variables::unset);
    all.put("wait", Builtins::await);
    return all;
  }

  private static int jump(Jump.Kind kind, int status) {
    throw new Jump(kind, status);
  }

  private static Interpreter interpreter(Call call) {
    return new Interpreter(call.shell(), call.environment());
  }

  private static int cd(Call call) throws IOException {
    String target =
        call.args().isEmpty()
            ? call.environment().get("HOME")
            : call.args().getFirst().equals("-")
                ? call.environment().get("OLDPWD")
                : call.args().getFirst();
    return call.forEach(
        List.of(target),
        folder -> {
          if (!FileStatus.of(call.readable(folder)).isDirectory()) {
            throw new NotDirectoryException(folder);
          }
          call.environment().set("OLDPWD", call.environment().workingFolder());
          call.environment().changeFolder(call.absolute(folder));
        });
  }

  private static int pwd(Call call) throws IOException {
    call.println(call.environment().workingFolder());
    return 0;
  }

  private static int exec(Call call) throws IOException, InterruptedException {
    if (call.args().isEmpty()) {
      return call.fail("redirecting the shell itself is not supported");
    }
    return jump(Jump.Kind.EXIT, interpreter(call).invoke(call.args(), call.streams()));
  }

  /** {@code exit} and {@code return}. */
  private static int leave(Call call, Jump.Kind kind) throws IOException {
    try {
      return jump(kind, number(call, call.environment().lastStatus()) & 0xff);
    } catch (IOException e) {
      return jump(Jump.Kind.EXIT, call.fail(String.valueOf(e.getMessage())));
    }
  }

  /** The only argument, if there is one. */
  private static int number(Call call, int otherwise) throws IOException {
    try {
      return call.args().isEmpty() ? otherwise : Integer.parseInt(call.args().getFirst());
    } catch (NumberFormatException e) {
      throw new IOException(call.args().getFirst() + ": bad number", e);
    }
  }

  private static int shift(Call call) throws IOException {
    List<String> arguments = call.environment().arguments();
    int count = number(call, 1);
    if (count < 0 || count > arguments.size()) {
      return call.fail("nothing to shift");
    }
    call.environment().setArguments(arguments.subList(count, arguments.size()));
    return 0;
  }

  /** {@code trap ACTION SIGNAL...}. Only the end of a job or of its client stands for a signal. */
  private static int trap(Call call) throws IOException {
    Map<String, String> traps = call.environment().traps;
    List<String> args = call.args().stream().dropWhile("--"::equals).toList();
    if (args.isEmpty()) {
      for (Map.Entry<String, String> trap : new TreeMap<>(traps).entrySet()) {
        call.println("trap -- '" + trap.getValue() + "' " + trap.getKey());
      }
    }
    for (String signal : args.subList(args.size() > 1 ? 1 : 0, args.size())) {
      String name =
          SIGNALS.getOrDefault(signal, signal.toUpperCase(Locale.ROOT).replaceFirst("^SIG", ""));
      if (args.size() == 1 || args.getFirst().equals("-")) {
        traps.remove(name);
      } else {
        traps.put(name, args.getFirst());
      }
    }
    return 0;
  }

  private static int await(Call call) throws InterruptedException {
    Map<Integer, Future<Integer>> jobs = call.environment().jobs;
    int status = 0;
    if (call.args().isEmpty()) {
      for (Future<Integer> job : jobs.values()) {
        Jobs.await(job);
      }
      jobs.clear();
    }
    for (String id : call.args()) {
      Future<Integer> job = id.matches("\\d{1,9}") ? jobs.remove(Integer.valueOf(id)) : null;
      status = job == null ? NO_SUCH_JOB : Jobs.await(job);
    }
    return status;
  }

  /** {@code command [-v] NAME...}, which passes over functions. */
  private static int command(Call call) throws IOException, InterruptedException {
    List<String> args = call.args();
    if (!args.isEmpty() && args.getFirst().equals("-v")) {
      return describe(call, args.subList(1, args.size()), false);
    }
    return args.isEmpty() ? 0 : interpreter(call).invoke(args, call.streams());
  }

  private static int describe(Call call, List<String> names, boolean inWords) throws IOException {
    int status = 0;
    for (String name : names) {
      String path = call.locate(name);
      if (call.environment().functions.containsKey(name)) {
        call.println(name + (inWords ? " is a function" : ""));
      } else if (path != null) {
        call.println((inWords ? name + " is " : "") + path);
      } else {
        call.print(inWords ? name + " not found\n" : "");
        status = 1;
      }
    }
    return status;
  }
}
