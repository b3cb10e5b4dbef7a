package dev.morula.adbd.awk;

import dev.morula.adbd.awk.Node.Kind;
import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Held;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions that are built in. */
final class Library {
  static final Set<String> NAMES =
      Set.of(
          "atan2", "close", "cos", "exp", "fflush", "gsub", "index", "int", "length", "log",
          "match", "rand", "sin", "split", "sprintf", "sqrt", "srand", "sub", "substr", "system",
          "tolower", "toupper");

  private final Call call;
  private final Evaluator evaluator;
  private final Memory memory;
  private final Channels channels;
  private final Random random = new Random(0);
  private double seed;

  Library(Call call, Evaluator evaluator, Memory memory, Channels channels) {
    this.call = call;
    this.evaluator = evaluator;
    this.memory = memory;
    this.channels = channels;
  }

  Object call(Node node) throws IOException, InterruptedException {
    return switch (node.text()) {
      case "atan2" -> Math.atan2(number(node, 0), number(node, 1));
      case "cos" -> Math.cos(number(node, 0));
      case "exp" -> Math.exp(number(node, 0));
      case "int" -> (double) (long) number(node, 0);
      case "log" -> Math.log(number(node, 0));
      case "sin" -> Math.sin(number(node, 0));
      case "sqrt" -> Math.sqrt(number(node, 0));
      case "rand" -> random.nextDouble();
      case "srand" -> {
        double before = seed;
        seed = node.parts().isEmpty() ? (double) Instant.now().getEpochSecond() : number(node, 0);
        random.setSeed((long) seed);
        yield before;
      }
      case "close" -> (double) channels.close(text(node, 0));
      case "fflush" -> {
        call.out().flush();
        yield 0.0;
      }
      case "system" -> (double) channels.system(text(node, 0), call.streams());
      case "index" -> text(node, 0).indexOf(text(node, 1)) + 1.0;
      case "length" -> {
        Node subject = argument(node, 0);
        var array = subject.kind() == Kind.VARIABLE ? memory.cell(subject.text()).elements : null;
        yield (double) (array != null ? array.size() : text(node, 0).length());
      }
      case "tolower" -> text(node, 0).toLowerCase(Locale.ROOT);
      case "toupper" -> text(node, 0).toUpperCase(Locale.ROOT);
      case "substr" -> {
        String text = text(node, 0);
        long start = Math.round(number(node, 1)) - 1;
        double end = node.parts().size() > 2 ? start + Math.rint(number(node, 2)) : text.length();
        int from = Math.clamp(start, 0, text.length());
        yield text.substring(from, Math.clamp((long) end, from, text.length()));
      }
      case "sprintf", "printf" ->
          memory.format(
              text(node, 0), evaluator.values(node.parts().subList(1, node.parts().size())));
      case "match" -> {
        String text = text(node, 0);
        Matcher match = evaluator.pattern(argument(node, 1)).matcher(text);
        boolean found = match.find();
        memory.set("RSTART", found ? match.start() + 1.0 : 0.0);
        memory.set("RLENGTH", found ? (double) match.group().length() : -1.0);
        yield memory.get("RSTART");
      }
      case "split" -> split(node);
      case "sub", "gsub" -> substitute(node);
      default -> throw new IOException("calling undefined function " + node.text());
    };
  }

  private double split(Node node) throws IOException, InterruptedException {
    Node by = node.parts().size() > 2 ? node.part(2) : new Node(Kind.VARIABLE, "FS");
    boolean isRegex = by.kind() == Kind.REGEX;
    List<String> pieces =
        memory.split(text(node, 0), isRegex ? by.text() : evaluator.text(by), isRegex);
    String array = argument(node, 1).text();
    memory.cell(array).array().clear();
    for (int i = 0; i < pieces.size(); i++) {
      memory.element(array, Integer.toString(i + 1)).value = new Memory.Input(pieces.get(i));
    }
    return pieces.size();
  }

  private double substitute(Node node) throws IOException, InterruptedException {
    Evaluator.Place target = evaluator.place(argument(node, 2));
    Matcher match = evaluator.pattern(node.part(0)).matcher(memory.text(target.value()));
    String replacement =
        Pattern.compile("\\\\[&\\\\]|[&$\\\\]")
            .matcher(text(node, 1))
            .replaceAll(
                special ->
                    Matcher.quoteReplacement(
                        special.group().equals("&")
                            ? "$0"
                            : special.group().length() == 1
                                ? "\\" + special.group()
                                : special.group()));
    var result = new StringBuilder();
    int count = 0;
    for (; (count == 0 || node.text().equals("gsub")) && match.find(); count++) {
      match.appendReplacement(result, replacement);
      Held.checkText("a string", result.length());
    }
    if (count > 0) {
      target.setter().set(match.appendTail(result).toString());
    }
    return count;
  }

  private static Node argument(Node node, int index) throws IOException {
    if (index >= node.parts().size()) {
      throw new IOException(node.text() + " needs more arguments");
    }
    return node.part(index);
  }

  private double number(Node node, int index) throws IOException, InterruptedException {
    return Memory.number(evaluator.value(argument(node, index)));
  }

  private String text(Node node, int index) throws IOException, InterruptedException {
    return evaluator.text(argument(node, index));
  }
}
