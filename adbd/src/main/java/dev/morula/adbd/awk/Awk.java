package dev.morula.adbd.awk;

import static java.util.Objects.requireNonNullElse;

import dev.morula.adbd.files.Errno;
import dev.morula.adbd.shell.BrokenPipeException;
import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Escapes;
import dev.morula.adbd.shell.Lines;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code awk [-F SEPARATOR] [-v NAME=VALUE] [-f FILE | PROGRAM] [FILE | NAME=VALUE...]}. */
public final class Awk {
  private static final int TROUBLE = 2;
  private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z_]\\w*)=(.*)", Pattern.DOTALL);

  private final Call call;
  private final Memory memory = new Memory();
  private final Channels channels;
  private @Nullable Lines input;
  private int nextArgument = 1;
  private boolean hadFile;
  private int status;

  private Awk(Call call) {
    this.call = call;
    channels = new Channels(call);
  }

  public static int run(Call call) throws IOException, InterruptedException {
    var awk = new Awk(call);
    try {
      return awk.execute(new AwkParser(awk.readArguments()));
    } catch (BrokenPipeException | InterruptedIOException | ClosedByInterruptException e) {
      throw e;
    } catch (IOException e) {
      call.fail(Errno.of(e).text());
      return TROUBLE;
    } finally {
      awk.closeInput();
      awk.channels.closeAll();
    }
  }

  /** Returns the program's text. */
  private String readArguments() throws IOException {
    Deque<String> args = new ArrayDeque<>(call.args());
    var program = new StringBuilder();
    while (!args.isEmpty() && args.getFirst().matches("(?s)-.+")) {
      String option = args.remove();
      if (option.equals("--")) {
        break;
      }
      String value =
          option.length() > 2 ? option.substring(2) : requireNonNullElse(args.poll(), "");
      switch (option.charAt(1)) {
        case 'F' -> memory.set("FS", value.equals("t") ? "\t" : Escapes.expand(value));
        case 'v' -> {
          if (!assign(value)) {
            throw new IOException("invalid -v option argument: " + value);
          }
        }
        case 'f' -> program.append(call.readText(value)).append('\n');
        default -> throw new IOException("unknown option " + option);
      }
    }
    if (program.isEmpty() && args.isEmpty()) {
      throw new IOException("usage: awk [-F fs] [-v var=value] [-f progfile | 'prog'] [file ...]");
    }
    String text = program.isEmpty() ? args.remove() : program.toString();
    args.addFirst("awk");
    memory.set("ARGC", (double) args.size());
    for (int i = 0; !args.isEmpty(); i++) {
      memory.element("ARGV", Integer.toString(i)).value = new Memory.Input(args.remove());
    }
    for (Map.Entry<String, String> variable : call.environment().variables().entrySet()) {
      memory.element("ENVIRON", variable.getKey()).value = new Memory.Input(variable.getValue());
    }
    return text;
  }

  private boolean assign(String argument) throws IOException {
    Matcher assignment = ASSIGNMENT.matcher(argument);
    if (assignment.matches()) {
      memory.set(assignment.group(1), new Memory.Input(Escapes.expand(assignment.group(2))));
    }
    return assignment.matches();
  }

  private int execute(AwkParser program) throws IOException, InterruptedException {
    var evaluator = new Evaluator(call, program.functions, memory, channels, this::nextRecord);
    try {
      evaluator.run(new Node(Node.Kind.BLOCK, "", program.begin));
      if (!program.rules.isEmpty() || !program.end.isEmpty()) {
        applyRules(program.rules, evaluator);
      }
    } catch (Evaluator.Jump exit) {
      noteStatus(exit);
    }
    try {
      evaluator.run(new Node(Node.Kind.BLOCK, "", program.end));
    } catch (Evaluator.Jump exit) {
      noteStatus(exit);
    }
    return status;
  }

  private void noteStatus(Evaluator.Jump exit) {
    status = exit.value.equals(Memory.UNSET) ? status : (int) Memory.number(exit.value) & 0xff;
  }

  private void applyRules(List<AwkParser.Rule> rules, Evaluator evaluator)
      throws IOException, InterruptedException {
    boolean[] inRange = new boolean[rules.size()];
    for (String record = nextRecord(); record != null; record = nextRecord()) {
      memory.setField(0, record);
      try {
        for (int i = 0; i < rules.size(); i++) {
          AwkParser.Rule rule = rules.get(i);
          if (inRange[i] || evaluator.holds(rule.pattern())) {
            inRange[i] = !evaluator.holds(rule.until());
            evaluator.run(rule.action());
          }
        }
      } catch (Evaluator.Jump jump) {
        if (jump.kind.equals("nextfile")) {
          closeInput();
        } else if (!jump.kind.equals("next")) {
          throw jump;
        }
      }
    }
  }

  private @Nullable String nextRecord() throws IOException {
    for (Lines in = openInput(); in != null; in = openInput()) {
      String record = Channels.read(in, memory.text(memory.get("RS")));
      if (record != null) {
        memory.count("NR");
        memory.count("FNR");
        return record;
      }
      closeInput();
    }
    return null;
  }

  private @Nullable Lines openInput() throws IOException {
    while (input == null) {
      boolean named = nextArgument < Memory.number(memory.get("ARGC"));
      if (!named && hadFile) {
        return null;
      }
      String file =
          named ? memory.text(memory.element("ARGV", Integer.toString(nextArgument++)).value) : "-";
      if (!file.isEmpty() && !assign(file)) {
        hadFile = true;
        memory.set("FILENAME", named ? file : "");
        memory.set("FNR", 0.0);
        try {
          input = new Lines(call.open(file));
        } catch (FileSystemException e) {
          throw new IOException("can't open file " + file, e);
        }
      }
    }
    return input;
  }

  private void closeInput() throws IOException {
    if (input != null) {
      input.close();
      input = null;
    }
  }
}
