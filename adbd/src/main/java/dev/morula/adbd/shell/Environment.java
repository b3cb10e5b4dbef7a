package dev.morula.adbd.shell;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one shell remembers between commands. A subshell works on a copy. */
public final class Environment {
  /** What {@code set} switches. */
  enum Option {
    ERREXIT("e"),
    NOGLOB("f"),
    NOUNSET("u"),
    XTRACE("x"),
    PIPEFAIL("");

    private final String letter;

    Option(String letter) {
      this.letter = letter;
    }

    String letter() {
      return letter;
    }
  }

  private final Map<String, String> variables = new TreeMap<>();
  private List<String> arguments = List.of();
  private String workingFolder = "/";
  private int lastStatus;

  private long started = System.nanoTime();

  final Set<Option> options = EnumSet.noneOf(Option.class);
  final Map<String, Script> functions = new HashMap<>();
  final Set<String> constants = new HashSet<>();

  /** By the signal's name. */
  final Map<String, String> traps = new HashMap<>();

  /** The jobs that this shell has started and not yet waited for, by their ids. */
  final Map<Integer, Future<Integer>> jobs = new LinkedHashMap<>();

  /** For each function that is running, the values that its local variables hide. */
  final Deque<Map<String, @Nullable String>> hidden = new ArrayDeque<>();

  String scriptName = Shell.NAME;
  int lastJob;

  /** How many functions and scripts are running within each other. */
  int depth;

  /** How many letters {@code getopts} has taken from the current argument. */
  int lettersTaken;

  /** Whether a failure is an answer that the script has asked for, and so no error. */
  boolean inCondition;

  Environment() {
    variables.putAll(
        Map.of(
            "ANDROID_DATA", "/data",
            "ANDROID_ROOT", "/system",
            "EXTERNAL_STORAGE", "/sdcard",
            "HOME", "/",
            "PATH", "/system/bin",
            "PWD", "/",
            "SHELL", Shell.NAME,
            "TMPDIR", "/data/local/tmp",
            "USER", "shell"));
  }

  /** A variable or a special parameter, which is empty if it is not set. */
  public String get(String name) {
    return requireNonNullElse(find(name), "");
  }

  @Nullable String find(String name) {
    if (name.matches("[1-9]\\d{0,8}")) {
      int index = Integer.parseInt(name) - 1;
      return index < arguments.size() ? arguments.get(index) : null;
    }
    return switch (name) {
      case "?" -> Integer.toString(lastStatus);
      case "#" -> Integer.toString(arguments.size());
      case "@" -> String.join(" ", arguments);
      case "*" ->
          String.join(separators().isEmpty() ? "" : separators().substring(0, 1), arguments);
      case "$" -> Long.toString(ProcessHandle.current().pid());
      case "!" -> lastJob == 0 ? null : Integer.toString(lastJob);
      case "-" -> options.stream().map(Option::letter).collect(Collectors.joining());
      case "0" -> scriptName;
      case "RANDOM" -> Integer.toString(ThreadLocalRandom.current().nextInt(1 << 15));
      case "SECONDS" -> Long.toString(Duration.ofNanos(System.nanoTime() - started).toSeconds());
      default -> variables.get(name);
    };
  }

  /** As {@link #get}, but after {@code set -u} one that is not set is an error. */
  String required(String name) throws IOException {
    if (has(Option.NOUNSET) && find(name) == null) {
      throw new IOException(name + ": parameter not set");
    }
    return get(name);
  }

  /** With null, removes the variable. */
  void set(String name, @Nullable String value) throws IOException {
    if (constants.contains(name)) {
      throw new IOException("read-only: " + name);
    }
    variables.compute(name, (_, _) -> value);
  }

  /** The characters at which words are split. */
  String separators() {
    return variables.getOrDefault("IFS", " \t\n");
  }

  boolean has(Option option) {
    return options.contains(option);
  }

  /** For a subshell. */
  Environment copy() {
    Environment copy = inherited();
    copy.arguments = arguments;
    copy.scriptName = scriptName;
    copy.started = started;
    copy.lastStatus = lastStatus;
    copy.lastJob = lastJob;
    copy.inCondition = inCondition;
    copy.options.addAll(options);
    copy.functions.putAll(functions);
    copy.constants.addAll(constants);
    copy.variables.compute("IFS", (_, _) -> variables.get("IFS"));
    return copy;
  }

  /** For a new shell, which gets only the variables and the folder. */
  Environment inherited() {
    Environment child = new Environment();
    child.variables.clear();
    child.variables.putAll(variables);
    child.variables.remove("IFS");
    child.workingFolder = workingFolder;
    child.depth = depth;
    return child;
  }

  public Map<String, String> variables() {
    return variables;
  }

  List<String> arguments() {
    return arguments;
  }

  void setArguments(List<String> arguments) {
    this.arguments = List.copyOf(arguments);
  }

  String workingFolder() {
    return workingFolder;
  }

  void changeFolder(String absolutePath) {
    workingFolder = absolutePath;
    variables.put("PWD", absolutePath);
  }

  int lastStatus() {
    return lastStatus;
  }

  void setLastStatus(int status) {
    lastStatus = status;
  }
}
