package dev.morula.settings;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One namespace's settings and their file. Readers take no lock. */
final class SettingsTable {
  private final Path file;
  private final Consumer<String> onChange;
  private volatile SortedMap<String, String> values = new TreeMap<>();

  SettingsTable(Path file, Supplier<Map<String, String>> defaults, Consumer<String> onChange) {
    this.file = file;
    this.onChange = onChange;
    if (Files.exists(file)) {
      load();
    } else {
      save(new TreeMap<>(defaults.get()));
    }
  }

  @Nullable String get(String name) {
    return values.get(name);
  }

  /** The settings whose names start with {@code prefix}, by name. */
  Map<String, String> list(String prefix) {
    return Collections.unmodifiableMap(values.subMap(prefix, prefix + Character.MAX_VALUE));
  }

  /** Sets a value, or deletes it if null, and tells whether that changed anything. */
  synchronized boolean put(String name, @Nullable String value) {
    if (Objects.equals(values.get(name), value)) {
      return false;
    }
    SortedMap<String, String> next = new TreeMap<>(values);
    if (value == null) {
      next.remove(name);
    } else {
      next.put(name, value);
    }
    save(next);
    onChange.accept(name);
    return true;
  }

  private void load() {
    var stored = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      stored.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
    for (String name : stored.stringPropertyNames()) {
      values.put(name, stored.getProperty(name));
    }
  }

  private void save(SortedMap<String, String> next) {
    var stored = new Properties();
    stored.putAll(next);
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    try {
      try (var out = new FileOutputStream(draft.toFile())) {
        // The stream form escapes everything but ASCII, so that any string survives.
        stored.store(out, null);
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
    values = next;
  }
}
