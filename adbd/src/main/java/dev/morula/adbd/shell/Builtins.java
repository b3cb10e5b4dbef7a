package dev.morula.adbd.shell;

import dev.morula.adbd.files.FileStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The commands that act on the shell itself. */
final class Builtins {
  private Builtins() {}

  static Map<String, Command> all() {
    Map<String, Command> all = new HashMap<>();
    all.put(":", call -> 0);
    all.put("break", call -> jump(Jump.Kind.BREAK, 0));
    all.put("cd", Builtins::cd);
    all.put("continue", call -> jump(Jump.Kind.CONTINUE, 0));
    all.put("env", Builtins::env);
    all.put("eval", call -> interpreter(call).run(String.join(" ", call.args()), call.streams()));
    all.put("exec", Builtins::exec);
    all.put("exit", Builtins::exit);
    all.put("export", Builtins::export);
    all.put("pwd", Builtins::pwd);
    all.put("read", Builtins::read);
    all.put("set", Builtins::set);
    all.put("sh", Builtins::sh);
    all.put("unset", Builtins::unset);
    return all;
  }

  private static int jump(Jump.Kind kind, int status) {
    throw new Jump(kind, status);
  }

  private static Interpreter interpreter(Call call) {
    return new Interpreter(call.shell(), call.environment());
  }

  private static int cd(Call call) throws IOException {
    String target = call.args().isEmpty() ? call.environment().get("HOME") : call.args().getFirst();
    return call.forEach(
        List.of(target),
        folder -> {
          if (!FileStatus.of(call.readable(folder)).isDirectory()) {
            throw new NotDirectoryException(folder);
          }
          call.environment().changeFolder(call.absolute(folder));
        });
  }

  private static int pwd(Call call) throws IOException {
    call.println(call.environment().workingFolder());
    return 0;
  }

  private static int env(Call call) throws IOException {
    if (!call.args().isEmpty()) {
      return call.fail("arguments are not supported");
    }
    for (Map.Entry<String, String> variable : call.environment().variables().entrySet()) {
      call.println(variable.getKey() + "=" + variable.getValue());
    }
    return 0;
  }

  private static int exec(Call call) throws IOException, InterruptedException {
    if (call.args().isEmpty()) {
      return call.fail("redirecting the shell itself is not supported");
    }
    return jump(Jump.Kind.EXIT, interpreter(call).invoke(call.args(), call.streams()));
  }

  private static int exit(Call call) throws IOException {
    String code = call.args().isEmpty() ? call.environment().get("?") : call.args().getFirst();
    try {
      return jump(Jump.Kind.EXIT, Integer.parseInt(code) & 0xff);
    } catch (NumberFormatException e) {
      return jump(Jump.Kind.EXIT, call.fail(code + ": bad number"));
    }
  }

  /** Commands run in this process, so every variable is as good as exported. */
  private static int export(Call call) {
    for (String argument : call.args()) {
      String[] assignment = argument.split("=", 2);
      if (assignment.length == 2) {
        call.environment().variables().put(assignment[0], assignment[1]);
      }
    }
    return 0;
  }

  private static int set(Call call) throws IOException {
    String options = String.join(" ", call.args());
    if (!options.matches("[-+]e")) {
      return call.fail("only -e and +e are supported");
    }
    call.environment().exitsOnError = options.equals("-e");
    return 0;
  }

  private static int unset(Call call) {
    call.args().forEach(call.environment().variables()::remove);
    return 0;
  }

  private static int read(Call call) throws IOException {
    List<String> names = call.args().stream().filter(argument -> !argument.equals("-r")).toList();
    if (names.isEmpty() || names.getFirst().startsWith("-")) {
      return call.fail("usage: read [-r] NAME...");
    }
    String line = Shell.readLine(call.streams().in());
    String[] fields = line.strip().split("\\s+", names.size());
    for (int i = 0; i < names.size(); i++) {
      call.environment().variables().put(names.get(i), i < fields.length ? fields[i] : "");
    }
    return line.endsWith("\n") ? 0 : 1;
  }

  private static int sh(Call call) throws IOException, InterruptedException {
    List<String> args = call.args();
    Environment environment = call.environment().copy();
    environment.exitsOnError = false;
    environment.inCondition = false;
    if (args.isEmpty()) {
      return call.shell().runLines(call.streams(), environment, false);
    }
    boolean inline = args.getFirst().equals("-c");
    if (inline ? args.size() < 2 : args.getFirst().startsWith("-")) {
      return call.fail("usage: sh [-c SCRIPT [NAME] | FILE] [ARG...]");
    }
    environment.setArguments(args.subList(Math.min(inline ? 3 : 1, args.size()), args.size()));
    String script = inline ? args.get(1) : scriptIn(call, args.getFirst());
    return new Interpreter(call.shell(), environment).runToExit(script, call.streams());
  }

  private static String scriptIn(Call call, String file) throws IOException {
    Held.checkText(file, Files.size(call.readable(file)));
    return Files.readString(call.readable(file));
  }
}
