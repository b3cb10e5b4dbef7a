package dev.morula.adbd.command;

import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import dev.morula.adbd.shell.Wildcards;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * {@code find}. It reads its expression into a test, and tries that on each file. It follows no
 * link.
 */
final class Find {
  private static final int MAX_GATHERED = 1000;

  private record Found(String path, FileStatus status) {}

  private interface Test {
    boolean holds(Found file) throws IOException;
  }

  private final Call call;
  private final Deque<String> words;

  /** The commands of {@code -exec ... +}, each with the names that it has yet to get. */
  private final Map<List<String>, List<String>> gathered = new LinkedHashMap<>();

  private long minDepth;
  private long maxDepth = 1000;
  private boolean contentsFirst;
  private boolean acts;
  private boolean pruned;
  private int status;

  private Find(Call call, List<String> expression) {
    this.call = call;
    words = new ArrayDeque<>(expression);
  }

  static int run(Call call) throws IOException {
    List<String> roots =
        call.args().stream().takeWhile(word -> !word.matches("(?s)-.+|[!(]")).toList();
    var find = new Find(call, call.args().subList(roots.size(), call.args().size()));
    Test given = find.either();
    if (!find.words.isEmpty()) {
      return call.fail("bad arg '" + find.words.getFirst() + "'");
    }
    Test test = find.acts ? given : file -> given.holds(file) && find.print(file.path() + "\n");
    int status =
        call.forEach(roots.isEmpty() ? List.of(".") : roots, root -> find.walk(root, 0, test));
    for (List<String> command : find.gathered.keySet()) {
      find.flush(command);
    }
    return status | find.status;
  }

  private void walk(String path, int depth, Test test) throws IOException {
    var file = new Found(path, call.status(path));
    pruned = false;
    if (depth >= minDepth && !contentsFirst) {
      test.holds(file);
    }
    if (file.status().isDirectory() && depth < maxDepth && !pruned) {
      call.forEachIn(path, child -> walk(child, depth + 1, test));
    }
    if (depth >= minDepth && contentsFirst) {
      test.holds(file);
    }
  }

  private Test either() throws IOException {
    Test left = both();
    if (words.isEmpty() || !words.getFirst().matches("-or?")) {
      return left;
    }
    words.remove();
    Test right = either();
    return file -> left.holds(file) || right.holds(file);
  }

  private Test both() throws IOException {
    if (words.isEmpty() || words.getFirst().matches("-or?|\\)")) {
      return _ -> true;
    }
    Test left = single();
    Test right = both();
    return file -> left.holds(file) && right.holds(file);
  }

  private Test single() throws IOException {
    String word = next("an expression");
    acts |= word.matches("-(print0?|delete|exec)");
    contentsFirst |= word.matches("-(depth|delete)");
    switch (word) {
      case "-mindepth" -> minDepth = Options.number(next(word));
      case "-maxdepth" -> maxDepth = Options.number(next(word));
      case "-a", "-and", "-depth", "-true", "-xdev" -> {}
      default -> {
        return test(word);
      }
    }
    return _ -> true;
  }

  private Test test(String word) throws IOException {
    return switch (word) {
      case "!", "-not" -> {
        Test inner = single();
        yield file -> !inner.holds(file);
      }
      case "(" -> {
        Test inner = either();
        next("(");
        yield inner;
      }
      case "-name", "-iname", "-path", "-ipath" -> {
        Pattern pattern =
            Pattern.compile(
                Wildcards.compile(next(word)).pattern(),
                Pattern.DOTALL | (word.startsWith("-i") ? Pattern.CASE_INSENSITIVE : 0));
        yield file ->
            pattern
                .matcher(
                    word.endsWith("path")
                        ? file.path()
                        : file.path().replaceFirst("(?s).*/(?=.)", ""))
                .matches();
      }
      case "-type" -> {
        String types = next(word).replace('f', '-');
        yield file -> types.indexOf(file.status().modeText().charAt(0)) >= 0;
      }
      case "-empty" ->
          file ->
              file.status().isDirectory()
                  ? call.files().list(call.absolute(file.path())).isEmpty()
                  : file.status().size() == 0;
      case "-newer" -> {
        Instant time = call.status(next(word)).modified();
        yield file -> file.status().modified().isAfter(time);
      }
      case "-mmin", "-mtime" -> {
        LongPredicate fits = amount(next(word));
        ChronoUnit unit = word.equals("-mmin") ? ChronoUnit.MINUTES : ChronoUnit.DAYS;
        yield file -> fits.test(unit.between(file.status().modified(), Instant.now()));
      }
      case "-size" -> {
        String size = next(word);
        int power =
            "ckMG".indexOf(size.replaceFirst("^[-+]?\\d*$", "?").replaceFirst(".*(.)", "$1"));
        LongPredicate fits = amount(size.replaceFirst("[ckMG]$", ""));
        yield file ->
            fits.test(Math.ceilDiv(file.status().size(), power < 0 ? 512 : 1L << (10 * power)));
      }
      case "-print" -> file -> print(file.path() + "\n");
      case "-print0" -> file -> print(file.path() + "\0");
      case "-prune" ->
          _ -> {
            pruned = true;
            return true;
          };
      case "-delete" ->
          file ->
              file.path().equals(".")
                  || Files.deleteIfExists(call.files().entry(call.absolute(file.path())));
      case "-exec" -> exec();
      default -> throw new IOException("bad arg '" + word + "'");
    };
  }

  /** {@code +N} is more than N, and {@code -N} less. */
  private static LongPredicate amount(String text) throws IOException {
    long limit = Math.abs(Options.number(text));
    return value ->
        text.startsWith("+")
            ? value > limit
            : text.startsWith("-") ? value < limit : value == limit;
  }

  private Test exec() throws IOException {
    List<String> command = new ArrayList<>(List.of(next("-exec")));
    for (String word = next("-exec"); !word.equals(";"); word = next("-exec")) {
      if (word.equals("+") && command.size() > 1 && command.getLast().equals("{}")) {
        command.removeLast();
        List<String> names = gathered.computeIfAbsent(command, _ -> new ArrayList<>());
        return file -> names.add(file.path()) && (names.size() < MAX_GATHERED || flush(command));
      }
      command.add(word);
    }
    return file -> succeeds(command.stream().map(word -> word.replace("{}", file.path())).toList());
  }

  private boolean flush(List<String> command) throws IOException {
    List<String> names = gathered.getOrDefault(command, new ArrayList<>());
    if (!names.isEmpty() && !succeeds(Stream.concat(command.stream(), names.stream()).toList())) {
      status = 1;
    }
    names.clear();
    return true;
  }

  private boolean succeeds(List<String> command) throws IOException {
    try {
      return call.run(command, ".") == 0;
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  private boolean print(String text) throws IOException {
    call.print(text);
    return true;
  }

  private String next(String after) throws IOException {
    if (words.isEmpty()) {
      throw new IOException("'" + after + "' needs more arguments");
    }
    return words.remove();
  }
}
