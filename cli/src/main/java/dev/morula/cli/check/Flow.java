package dev.morula.cli.check;

import dev.morula.cli.suite.Printable;
import dev.morula.protocol.ShellSocket;
import dev.morula.protocol.Sight;
import dev.morula.protocol.Sight.Trait;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** Steps that get past a login, in the part of Maestro's format that a login needs. */
public record Flow(Path file, List<Command> commands) {
  /** A server's answer takes real time. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private static final Duration LOOK_INTERVAL = Duration.ofMillis(100);
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(.*?)}");
  private static final String KNOWN =
      "launchApp, tapOn, inputText, pressKey, back, hideKeyboard, assertVisible and waitForAnimationToEnd";

  /**
   * One line of the flow.
   *
   * @param text the view's words, what is typed, or the key
   * @param id the view's, or nothing
   */
  record Command(int line, String name, String text, String id) {}

  /** {@code ${NAME}} is taken from the environment, or else from the flow's {@code env}. */
  public static Flow read(Path file, Map<String, String> environment) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, and not a flow.");
    }
    Map<String, String> variables = new HashMap<>(environment);
    List<Command> commands = new ArrayList<>();
    try (var in = new UnicodeReader(Files.newInputStream(file))) {
      for (Node document : new Yaml(new LoaderOptions()).composeAll(in)) {
        if (document instanceof SequenceNode list) {
          for (Node item : list.getValue()) {
            commands.add(commandOf(item, variables));
          }
        } else if (entriesOf(document).get("env") instanceof MappingNode env) {
          entriesOf(env).forEach((name, value) -> variables.putIfAbsent(name, scalar(value)));
        }
      }
    } catch (YAMLException e) {
      throw new IOException(
          file
              + (e.getCause() instanceof CharacterCodingException
                  ? " is not in UTF-8."
                  : " is not YAML: " + String.valueOf(e.getMessage()).replaceAll("\\s+", " ")),
          e);
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ", " + e.getMessage(), e);
    }
    if (commands.isEmpty()) {
      throw new IOException(
          file + " has no commands. Write one on each line, as in '- tapOn: Sign in'.");
    }
    return new Flow(file, commands);
  }

  private static Command commandOf(Node item, Map<String, String> variables) {
    Map<String, Node> entries = entriesOf(item);
    if (entries.size() > 1) {
      throw fault(item, "a command's arguments must be indented more than its name");
    }
    String name = entries.isEmpty() ? scalar(item) : entries.keySet().iterator().next();
    Node argument = entries.get(name);
    int line = lineOf(item);
    return switch (name) {
      case "launchApp", "hideKeyboard", "waitForAnimationToEnd" -> {
        // A clean start has done all that these ask for.
        requireOnly(Set.of("appId", "clearState", "stopApp", "timeout"), entriesOf(argument));
        yield new Command(line, name, "", "");
      }
      case "back" -> new Command(line, "pressKey", "BACK", "");
      case "inputText", "pressKey", "tapOn", "assertVisible" -> {
        Map<String, Node> parts =
            argument instanceof ScalarNode ? Map.of("text", argument) : entriesOf(argument);
        requireOnly(Set.of("text", "id"), parts);
        Map<String, String> values = new HashMap<>();
        parts.forEach((key, value) -> values.put(key, expand(value, variables)));
        if (values.values().stream().allMatch(String::isEmpty)) {
          throw fault(item, name + " needs a value");
        }
        yield new Command(
            line, name, values.getOrDefault("text", ""), values.getOrDefault("id", ""));
      }
      default -> throw fault(item, "'" + name + "' is not supported. A login can use " + KNOWN);
    };
  }

  private static void requireOnly(Set<String> known, Map<String, Node> arguments) {
    arguments.forEach(
        (key, value) -> {
          if (!known.contains(key)) {
            throw fault(value, "'" + key + "' is not supported, but only " + new TreeSet<>(known));
          }
        });
  }

  private static Map<String, Node> entriesOf(@Nullable Node node) {
    Map<String, Node> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        entries.put(scalar(entry.getKeyNode()), entry.getValueNode());
      }
    }
    return entries;
  }

  private static String scalar(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw fault(node, "a word or a text must stand here");
  }

  private static String expand(Node node, Map<String, String> variables) {
    return VARIABLE
        .matcher(scalar(node))
        .replaceAll(
            found -> {
              String value = variables.get(found.group(1));
              if (value == null) {
                throw fault(node, "the variable " + found.group(1) + " is not set");
              }
              return Matcher.quoteReplacement(value);
            });
  }

  private static int lineOf(Node node) {
    return node.getStartMark().getLine() + 1;
  }

  private static IllegalArgumentException fault(Node node, String what) {
    return new IllegalArgumentException("line " + lineOf(node) + ": " + what + ".");
  }

  /** Returns the screen that it ends on. */
  Screen follow(App app) throws IOException {
    for (Command command : commands) {
      switch (command.name()) {
        case "tapOn" -> {
          Sight.Box bounds = await(app, command).bounds();
          app.shell("input tap " + bounds.centerX() + " " + bounds.centerY());
        }
        case "assertVisible" -> await(app, command);
        case "inputText" -> {
          // To the shell's input, "%s" is a space.
          for (String piece : command.text().split("(?<=%)", 0)) {
            input(app, command, "text " + ShellSocket.quoted(piece));
          }
        }
        case "pressKey" ->
            input(app, command, "keyevent " + ShellSocket.quoted(keyOf(command.text())));
        // The app has just been started, and the keyboard is switched off.
        default -> {}
      }
      app.rest(App.MOMENT);
    }
    return app.look(App.SETTLING_TIME);
  }

  private static String keyOf(String name) {
    return name.equalsIgnoreCase("backspace")
        ? "DEL"
        : name.toUpperCase(Locale.ROOT).replace(' ', '_');
  }

  /** The device's own complaint would repeat the password. */
  private void input(App app, Command command, String arguments) throws IOException {
    if (!app.shell("input " + arguments)) {
      throw new IOException(
          place(command)
              + (command.name().equals("pressKey")
                  ? "there is no such key."
                  : "no field has the focus."));
    }
  }

  private Widget await(App app, Command command) throws IOException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean isLast = System.nanoTime() > deadline;
      Screen screen = app.look(Duration.ZERO);
      Optional<Widget> found =
          screen.all.stream()
              .filter(it -> !it.is(Trait.COVERED))
              .filter(
                  it -> fits(command.text(), it.view.text(), it.view.description(), it.view.hint()))
              .filter(it -> fits(command.id(), it.id(), it.id().replaceFirst(".*:id/", "")))
              // A page's title often has the words of its button.
              .min(
                  Comparator.comparing(
                      it -> !it.isControl() && (it.parent == null || !it.parent.isControl())));
      if (found.isPresent()) {
        return found.get();
      }
      if (screen.crash != null) {
        throw new IOException(place(command) + Fault.crash(screen.crash).summary());
      }
      if (isLast) {
        throw new IOException(
            Printable.line(
                place(command)
                    + "no view fits "
                    + Words.quoted(command.text() + command.id())
                    + ". The screen shows "
                    + screen.all.stream()
                        .map(Widget::words)
                        .filter(it -> !it.isBlank())
                        .map(Words::quoted)
                        .toList()
                    + "."));
      }
      LockSupport.parkNanos(LOOK_INTERVAL.toNanos());
    }
  }

  /** As in Maestro, what is wanted is a regular expression or the very words, in either case. */
  private static boolean fits(String wanted, String... texts) {
    if (wanted.isEmpty() || Stream.of(texts).anyMatch(wanted::equalsIgnoreCase)) {
      return true;
    }
    try {
      return Stream.of(texts)
          .anyMatch(
              Pattern.compile(wanted, Pattern.CASE_INSENSITIVE | Pattern.DOTALL)
                  .asMatchPredicate());
    } catch (PatternSyntaxException onlyWords) {
      return false;
    }
  }

  private String place(Command command) {
    return file + ", line " + command.line() + ": ";
  }
}
