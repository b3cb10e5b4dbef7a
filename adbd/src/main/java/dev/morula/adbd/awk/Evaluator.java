package dev.morula.adbd.awk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.adbd.awk.Node.Kind;
import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Held;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out expressions and runs statements. */
final class Evaluator {
  /** Leaves a loop, a function, the rules or the program. */
  static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String kind;
    final transient Object value;

    Jump(String kind, Object value) {
      super(null, null, false, false);
      this.kind = kind;
      this.value = value;
    }
  }

  interface Setter {
    void set(Object value) throws IOException;
  }

  /** Something that can be assigned to, with its present value. */
  record Place(Object value, Setter setter) {}

  /** The main input. */
  interface Records {
    @Nullable String next() throws IOException;
  }

  private final Map<String, AwkParser.Function> functions;
  private final Memory memory;
  private final Channels channels;
  private final Records records;
  private final Library library;

  Evaluator(
      Call call,
      Map<String, AwkParser.Function> functions,
      Memory memory,
      Channels channels,
      Records records) {
    this.functions = functions;
    this.memory = memory;
    this.channels = channels;
    this.records = records;
    library = new Library(call, this, memory, channels);
  }

  void run(Node node) throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    switch (node.kind()) {
      case BLOCK -> {
        for (Node statement : node.parts()) {
          run(statement);
        }
      }
      case IF -> run(node.part(holds(node.part(0)) ? 1 : 2));
      case LOOP -> {
        boolean first = node.text().equals("do");
        for (; (first || holds(node.part(0))) && goesOn(node.part(1)); first = false) {
          run(node.part(2));
        }
      }
      case FOR_IN -> {
        for (String key : List.copyOf(memory.cell(node.text()).array().keySet())) {
          memory.set(node.part(0).text(), new Memory.Input(key));
          if (!goesOn(node.part(1))) {
            break;
          }
        }
      }
      case DELETE -> {
        if (node.parts().isEmpty()) {
          memory.cell(node.text()).array().clear();
        } else {
          memory.cell(node.text()).array().remove(key(node));
        }
      }
      case JUMP -> throw new Jump(node.text(), value(node.part(0)));
      case PRINT -> print(node);
      default -> value(node);
    }
  }

  private boolean goesOn(Node body) throws IOException, InterruptedException {
    try {
      run(body);
      return true;
    } catch (Jump jump) {
      if (!jump.kind.equals("break") && !jump.kind.equals("continue")) {
        throw jump;
      }
      return jump.kind.equals("continue");
    }
  }

  private void print(Node node) throws IOException, InterruptedException {
    var line = new StringJoiner(memory.text(memory.get("OFS")));
    for (Object value : values(node.parts().subList(0, node.parts().size() - 1))) {
      line.add(memory.text(value, "OFMT"));
    }
    boolean formatted = node.part(0).kind() == Kind.CALL && node.part(0).text().equals("printf");
    String text = line + (formatted ? "" : memory.text(memory.get("ORS")));
    channels.output(node.text(), text(node.parts().getLast())).write(text.getBytes(UTF_8));
  }

  /** A pattern or a condition that is left out holds. */
  boolean holds(Node node) throws IOException, InterruptedException {
    return node.isNothing() || memory.isTrue(value(node));
  }

  String text(Node node) throws IOException, InterruptedException {
    return memory.text(value(node));
  }

  Pattern pattern(Node node) throws IOException, InterruptedException {
    return memory.pattern(node.kind() == Kind.REGEX ? node.text() : text(node));
  }

  List<Object> values(List<Node> nodes) throws IOException, InterruptedException {
    List<Object> values = new ArrayList<>();
    for (Node node : nodes) {
      values.add(value(node));
    }
    return values;
  }

  Object value(Node node) throws IOException, InterruptedException {
    return switch (node.kind()) {
      case NUMBER -> Double.valueOf(node.text());
      case STRING -> node.text();
      case REGEX -> truth(pattern(node).matcher(memory.text(memory.field(0))).find());
      case VARIABLE, FIELD, ELEMENT -> place(node).value();
      case GROUP -> value(node.part(0));
      case IN -> truth(memory.cell(node.text()).array().containsKey(key(node)));
      case ASSIGN -> {
        Object right = value(node.part(1));
        Place place = place(node.part(0));
        Object value = node.text().isEmpty() ? right : calculate(place.value(), node.text(), right);
        place.setter().set(value);
        yield value;
      }
      case STEP -> {
        Place place = place(node.part(0));
        place.setter().set(calculate(place.value(), node.text(), 1.0));
        yield Memory.number(place.value());
      }
      case UNARY ->
          node.text().equals("!")
              ? truth(!holds(node.part(0)))
              : calculate(0.0, node.text(), value(node.part(0)));
      case BINARY -> binary(node.part(0), node.text(), node.part(1));
      case CHOICE -> value(node.part(holds(node.part(0)) ? 1 : 2));
      case CALL -> call(node);
      case GETLINE -> getline(node);
      default -> Memory.UNSET;
    };
  }

  Place place(Node node) throws IOException, InterruptedException {
    if (node.kind() == Kind.VARIABLE) {
      return new Place(memory.get(node.text()), value -> memory.set(node.text(), value));
    } else if (node.kind() == Kind.ELEMENT) {
      Memory.Cell cell = memory.element(node.text(), key(node));
      return new Place(cell.value, value -> cell.value = value);
    } else if (node.kind() != Kind.FIELD) {
      return new Place(value(node), _ -> {});
    }
    int index = (int) Memory.number(value(node.part(0)));
    if (index < 0) {
      throw new IOException("trying to access field " + index);
    }
    return new Place(memory.field(index), value -> memory.setField(index, value));
  }

  private String key(Node node) throws IOException, InterruptedException {
    var key = new StringJoiner(memory.text(memory.get("SUBSEP")));
    for (Node part : node.parts()) {
      key.add(text(part));
    }
    return key.toString();
  }

  private Object binary(Node left, String operator, Node right)
      throws IOException, InterruptedException {
    return switch (operator) {
      case "&&" -> truth(holds(left) && holds(right));
      case "||" -> truth(holds(left) || holds(right));
      case "~", "!~" -> {
        String text = text(left);
        yield truth(pattern(right).matcher(text).find() == operator.equals("~"));
      }
      case " " -> {
        String joined = text(left) + text(right);
        Held.checkText("a string", joined.length());
        yield joined;
      }
      case "<", "<=", "==", "!=", ">=", ">" -> {
        int order = compare(value(left), value(right));
        yield truth(
            operator.equals("!=")
                ? order != 0
                : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "="));
      }
      default -> calculate(value(left), operator, value(right));
    };
  }

  private int compare(Object left, Object right) throws IOException {
    return Memory.isNumeric(left) && Memory.isNumeric(right)
        ? (int) Math.signum(Memory.number(left) - Memory.number(right))
        : memory.text(left).compareTo(memory.text(right));
  }

  private static Double calculate(Object first, String operator, Object second) throws IOException {
    double left = Memory.number(first);
    double right = Memory.number(second);
    if (right == 0 && "/%".contains(operator)) {
      throw new IOException("division by zero");
    }
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      case "%" -> left % right;
      default -> Math.pow(left, right);
    };
  }

  private static Double truth(boolean holds) {
    return holds ? 1.0 : 0.0;
  }

  private Object call(Node node) throws IOException, InterruptedException {
    AwkParser.Function function = functions.get(node.text());
    if (function == null) {
      return library.call(node);
    }
    Map<String, Memory.Cell> parameters = new HashMap<>();
    for (int i = 0; i < function.parameters().size(); i++) {
      var cell = new Memory.Cell();
      if (i < node.parts().size()) {
        cell.value = value(node.part(i));
        if (node.part(i).kind() == Kind.VARIABLE) {
          cell.origin = memory.cell(node.part(i).text());
          cell.elements = cell.origin.elements;
        }
      }
      parameters.put(function.parameters().get(i), cell);
    }
    Map<String, Memory.Cell> outer = memory.locals;
    memory.locals = parameters;
    try {
      run(function.body());
      return Memory.UNSET;
    } catch (Jump jump) {
      if (!jump.kind.equals("return")) {
        throw jump;
      }
      return jump.value;
    } finally {
      memory.locals = outer;
    }
  }

  private Double getline(Node node) throws IOException, InterruptedException {
    String record;
    try {
      record =
          node.text().isEmpty()
              ? records.next()
              : Channels.read(
                  channels.input(node.text(), text(node.part(1))), memory.text(memory.get("RS")));
    } catch (FileSystemException e) {
      return -1.0;
    }
    if (record != null) {
      place(node.part(0)).setter().set(new Memory.Input(record));
    }
    return truth(record != null);
  }
}
