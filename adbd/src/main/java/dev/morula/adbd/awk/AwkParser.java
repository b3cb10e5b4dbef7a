package dev.morula.adbd.awk;

import static dev.morula.adbd.awk.Node.NOTHING;

import dev.morula.adbd.awk.Node.Kind;
import dev.morula.adbd.shell.Escapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The grammar, by recursive descent. */
final class AwkParser {
  /** {@code until} is the second pattern of a range. Either may be {@link Node#NOTHING}. */
  record Rule(Node pattern, Node until, Node action) {}

  record Function(List<String> parameters, Node body) {}

  private static final Node RECORD = new Node(Kind.FIELD, "", new Node(Kind.NUMBER, "0"));
  private static final Pattern CALL = Pattern.compile("\\w+\\(");
  private static final Pattern FOR_IN = Pattern.compile("\\w+\\s+in\\s+\\w+\\s*\\)");
  private static final Pattern PIPED = Pattern.compile("\\|\\s*getline\\b");
  private static final Pattern OPERAND = Pattern.compile("(?!(?:in|else)\\b)[\\w\".$(]");

  final List<Node> begin = new ArrayList<>();
  final List<Node> end = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  final Map<String, Function> functions = new HashMap<>();

  private final Tokens tokens;

  /** Among the values of a {@code print}, {@code >} redirects. */
  private boolean printing;

  AwkParser(String program) throws IOException {
    tokens = new Tokens(program);
    for (tokens.skip("\n", ";"); !tokens.sees(""); tokens.skip("\n", ";")) {
      if (tokens.take("BEGIN")) {
        begin.add(block());
      } else if (tokens.take("END")) {
        end.add(block());
      } else if (tokens.take("function")) {
        String name = tokens.name();
        tokens.expect("(");
        List<String> parameters = list(")").stream().map(Node::text).toList();
        tokens.skip("\n");
        functions.put(name, new Function(parameters, block()));
      } else {
        Node pattern = tokens.sees("{") ? NOTHING : expression();
        Node until = takeBeforeLines(",") ? expression() : NOTHING;
        rules.add(
            new Rule(
                pattern,
                until,
                tokens.sees("{") ? block() : new Node(Kind.PRINT, "", RECORD, NOTHING)));
      }
    }
  }

  private Node block() throws IOException {
    tokens.expect("{");
    List<Node> statements = new ArrayList<>();
    for (tokens.skip("\n", ";"); !tokens.take("}"); tokens.skip("\n", ";")) {
      statements.add(statement());
    }
    return new Node(Kind.BLOCK, "", statements);
  }

  private Node statement() throws IOException {
    tokens.skip("\n");
    if (tokens.sees("{")) {
      return block();
    } else if (tokens.take(";")) {
      return NOTHING;
    } else if (tokens.take("if")) {
      Node condition = condition();
      Node then = statement();
      tokens.skip("\n", ";");
      return new Node(Kind.IF, "", condition, then, tokens.take("else") ? statement() : NOTHING);
    } else if (tokens.take("while")) {
      return new Node(Kind.LOOP, "", condition(), statement(), NOTHING);
    } else if (tokens.take("do")) {
      Node body = statement();
      tokens.skip("\n", ";");
      tokens.expect("while");
      return new Node(Kind.LOOP, "do", condition(), body, NOTHING);
    } else if (tokens.take("for")) {
      return forLoop();
    }
    Node simple = simple();
    if (!atEnd()) {
      throw tokens.unexpected();
    }
    return simple;
  }

  private Node condition() throws IOException {
    tokens.expect("(");
    Node condition = expression();
    tokens.expect(")");
    return condition;
  }

  private Node forLoop() throws IOException {
    tokens.expect("(");
    if (tokens.looksAt(FOR_IN)) {
      Node key = new Node(Kind.VARIABLE, tokens.next());
      tokens.next();
      String array = tokens.next();
      tokens.next();
      return new Node(Kind.FOR_IN, array, key, statement());
    }
    Node first = optionalBefore(";");
    Node condition = optionalBefore(";");
    Node step = optionalBefore(")");
    return new Node(Kind.BLOCK, "", first, new Node(Kind.LOOP, "", condition, statement(), step));
  }

  private Node optionalBefore(String closer) throws IOException {
    tokens.skip("\n");
    Node node = tokens.sees(closer) ? NOTHING : expression();
    tokens.expect(closer);
    return node;
  }

  private boolean atEnd() {
    return tokens.sees(";", "\n", "}", "");
  }

  private Node simple() throws IOException {
    if (tokens.sees("next", "nextfile", "break", "continue", "exit", "return")) {
      return new Node(Kind.JUMP, tokens.next(), atEnd() ? NOTHING : expression());
    } else if (tokens.take("delete")) {
      return new Node(Kind.DELETE, tokens.name(), tokens.take("[") ? list("]") : List.of());
    } else if (!tokens.sees("print", "printf")) {
      return expression();
    }
    boolean formats = tokens.next().equals("printf");
    List<Node> values = new ArrayList<>();
    printing = true;
    while (values.isEmpty() ? !atEnd() && !tokens.sees(">", ">>", "|") : takeBeforeLines(",")) {
      values.add(expression());
    }
    printing = false;
    if (values.size() == 1 && values.getFirst().kind() == Kind.GROUP) {
      values = values.getFirst().parts();
    }
    List<Node> parts =
        new ArrayList<>(
            formats
                ? List.of(new Node(Kind.CALL, "printf", values))
                : values.isEmpty() ? List.of(RECORD) : values);
    String operator = tokens.sees(">", ">>", "|") ? tokens.next() : "";
    parts.add(operator.isEmpty() ? NOTHING : concatenation());
    return new Node(Kind.PRINT, operator, parts);
  }

  private boolean takeBeforeLines(String token) {
    boolean taken = tokens.take(token);
    if (taken) {
      tokens.skip("\n");
    }
    return taken;
  }

  private List<Node> list(String closer) throws IOException {
    boolean outer = printing;
    printing = false;
    List<Node> values = new ArrayList<>();
    while (values.isEmpty() ? !tokens.sees(closer) : takeBeforeLines(",")) {
      values.add(expression());
    }
    tokens.expect(closer);
    printing = outer;
    return values;
  }

  private Node expression() throws IOException {
    Node left = logical("||");
    if (takeBeforeLines("?")) {
      Node then = expression();
      tokens.skip("\n");
      tokens.expect(":");
      tokens.skip("\n");
      return new Node(Kind.CHOICE, "", left, then, expression());
    }
    return left;
  }

  private Node logical(String operator) throws IOException {
    Node left = operator.equals("||") ? logical("&&") : membership();
    while (takeBeforeLines(operator)) {
      left =
          new Node(
              Kind.BINARY, operator, left, operator.equals("||") ? logical("&&") : membership());
    }
    return left;
  }

  private Node membership() throws IOException {
    Node left = comparison();
    while (tokens.sees("~", "!~")) {
      left = new Node(Kind.BINARY, tokens.next(), left, comparison());
    }
    while (tokens.take("in")) {
      left =
          new Node(
              Kind.IN, tokens.name(), left.kind() == Kind.GROUP ? left.parts() : List.of(left));
    }
    return left;
  }

  private Node comparison() throws IOException {
    Node left = concatenation();
    if (tokens.looksAt(PIPED)) {
      tokens.next();
      tokens.next();
      left = new Node(Kind.GETLINE, "|", getlineTarget(), left);
    }
    return tokens.sees("<", "<=", "==", "!=", ">=") || (tokens.sees(">") && !printing)
        ? new Node(Kind.BINARY, tokens.next(), left, concatenation())
        : left;
  }

  private Node concatenation() throws IOException {
    Node left = sum();
    while (tokens.looksAt(OPERAND)) {
      left = new Node(Kind.BINARY, " ", left, sum());
    }
    return left;
  }

  private Node sum() throws IOException {
    Node left = product();
    while (tokens.sees("+", "-")) {
      left = new Node(Kind.BINARY, tokens.next(), left, product());
    }
    return left;
  }

  private Node product() throws IOException {
    Node left = unary();
    while (tokens.sees("*", "/", "%")) {
      left = new Node(Kind.BINARY, tokens.next(), left, unary());
    }
    return left;
  }

  private Node unary() throws IOException {
    if (tokens.sees("!", "-", "+")) {
      return new Node(Kind.UNARY, tokens.next(), unary());
    }
    Node base = primary();
    if (base.isAssignable() && tokens.sees("=", "+=", "-=", "*=", "/=", "%=", "^=")) {
      String operator = tokens.next().replace("=", "");
      tokens.skip("\n");
      return new Node(Kind.ASSIGN, operator, base, expression());
    }
    if (base.isAssignable() && tokens.sees("++", "--")) {
      base = new Node(Kind.STEP, tokens.next().substring(1), base);
    }
    return tokens.take("^") ? new Node(Kind.BINARY, "^", base, unary()) : base;
  }

  private Node primary() throws IOException {
    String token = tokens.peek();
    if (tokens.sees("/", "/=")) {
      return new Node(Kind.REGEX, tokens.regex());
    } else if (token.length() > 1 && token.startsWith("\"")) {
      return new Node(Kind.STRING, Escapes.expand(tokens.next().substring(1, token.length() - 1)));
    } else if (Tokens.NUMBER.matcher(token).matches()) {
      return new Node(Kind.NUMBER, tokens.next());
    } else if (tokens.take("$")) {
      return new Node(Kind.FIELD, "", primary());
    } else if (tokens.sees("++", "--")) {
      return new Node(
          Kind.ASSIGN, tokens.next().substring(1), assignable(), new Node(Kind.NUMBER, "1"));
    } else if (tokens.take("(")) {
      if (tokens.sees(")")) {
        throw tokens.unexpected();
      }
      return new Node(Kind.GROUP, "", list(")"));
    } else if (tokens.take("getline")) {
      Node target = getlineTarget();
      return tokens.take("<")
          ? new Node(Kind.GETLINE, "<", target, primary())
          : new Node(Kind.GETLINE, "", target, NOTHING);
    }
    boolean called = tokens.looksAt(CALL) || Library.NAMES.contains(token);
    String name = tokens.name();
    if (called) {
      List<Node> arguments = new ArrayList<>(tokens.take("(") ? list(")") : List.of());
      if (arguments.size() == (name.equals("length") ? 0 : name.matches("g?sub") ? 2 : -1)) {
        arguments.add(RECORD);
      }
      return new Node(Kind.CALL, name, arguments);
    }
    return tokens.take("[")
        ? new Node(Kind.ELEMENT, name, list("]"))
        : new Node(Kind.VARIABLE, name);
  }

  private Node getlineTarget() throws IOException {
    return tokens.looksAt(OPERAND) ? assignable() : RECORD;
  }

  private Node assignable() throws IOException {
    Node target = primary();
    if (!target.isAssignable()) {
      throw tokens.unexpected();
    }
    return target;
  }
}
