package dev.morula.adbd.command;

import dev.morula.adbd.files.FileStatus;
import dev.morula.adbd.shell.Call;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** {@code ls}, one name to a line. */
final class Ls {
  private record Item(String name, String path, FileStatus status) {}

  private final Call call;
  private final Options options;
  private final DateTimeFormatter times;
  private boolean printed;

  private Ls(Call call, ZoneId zone) throws IOException {
    this.call = call;
    this.options = Options.parse(call.args(), "1AaFhRSdlprt");
    this.times = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(zone);
  }

  static int run(Call call, ZoneId zone) throws IOException {
    return new Ls(call, zone).list();
  }

  private int list() throws IOException {
    List<Item> files = new ArrayList<>();
    List<Item> folders = new ArrayList<>();
    int status =
        call.forEach(
            options.operandsOr("."),
            path -> {
              Item item = item(path, path);
              (item.status().isDirectory() && !options.has('d') ? folders : files).add(item);
            });
    show(sorted(files));
    return status
        | call.forEach(sorted(folders).stream().map(Item::path).toList(), this::showFolder);
  }

  private void showFolder(String path) throws IOException {
    List<String> names = new ArrayList<>(options.has('a') ? List.of(".", "..") : List.of());
    names.addAll(call.files().list(call.absolute(path)));
    List<Item> items = new ArrayList<>();
    for (String name : names) {
      if (options.has('a') || options.has('A') || !name.startsWith(".")) {
        try {
          items.add(item(name, Path.of(path, name).toString()));
        } catch (NoSuchFileException removed) {
          // It is no longer there.
        }
      }
    }
    if (options.operands().size() > 1 || options.has('R')) {
      call.println((printed ? "\n" : "") + path + ":");
      printed = true;
    }
    if (options.has('l')) {
      call.println(
          "total "
              + items.stream()
                  .mapToLong(item -> 4 * Math.ceilDiv(item.status().size(), 4096))
                  .sum());
    }
    show(sorted(items));
    for (Item item : options.has('R') ? sorted(items) : List.<Item>of()) {
      if (item.status().isDirectory() && !item.name().matches("\\.\\.?")) {
        showFolder(item.path());
      }
    }
  }

  private Item item(String name, String path) throws IOException {
    return new Item(name, path, call.status(path));
  }

  private List<Item> sorted(List<Item> items) {
    Comparator<Item> order = Comparator.comparing(Item::name);
    if (options.has('t')) {
      order =
          Comparator.comparing((Item item) -> item.status().modified())
              .reversed()
              .thenComparing(order);
    }
    if (options.has('S')) {
      order = Comparator.comparingLong((Item item) -> -item.status().size()).thenComparing(order);
    }
    return items.stream().sorted(options.has('r') ? order.reversed() : order).toList();
  }

  private void show(List<Item> items) throws IOException {
    int width = items.stream().mapToInt(item -> sizeOf(item.status()).length()).max().orElse(1);
    for (Item item : items) {
      FileStatus status = item.status();
      if (options.has('l')) {
        // On the host all files have one owner, and the shell has that owner's rights.
        call.print(
            String.format(
                Locale.ROOT,
                "%s 1 shell shell %" + width + "s %s ",
                status.modeText(),
                sizeOf(status),
                times.format(status.modified())));
      }
      boolean pointing = options.has('l') && status.isLink();
      call.println(
          item.name()
              + (status.isDirectory() && (options.has('F') || options.has('p')) ? "/" : "")
              + (pointing ? " -> " + call.files().targetOf(call.absolute(item.path())) : ""));
      printed = true;
    }
  }

  private String sizeOf(FileStatus status) {
    return options.has('h') ? DiskCommands.readable(status.size()) : Long.toString(status.size());
  }
}
