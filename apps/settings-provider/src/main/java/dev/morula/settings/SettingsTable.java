package dev.morula.settings;

import android.provider.Settings;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** One namespace's settings and their file. Readers take no lock. */
final class SettingsTable {
  /** In the file, a key with this prefix marks a setting that an app or the shell wrote last. */
  private static final String UNTRUSTED = "\0untrusted:";

  private final Path file;
  private final Supplier<Map<String, String>> defaults;
  private Set<String> untrusted = new HashSet<>();
  private final Consumer<String> onChange;
  private volatile SortedMap<String, String> values = new TreeMap<>();

  SettingsTable(Path file, Supplier<Map<String, String>> defaults, Consumer<String> onChange) {
    this.file = file;
    this.onChange = onChange;
    this.defaults = defaults;
    if (Files.exists(file)) {
      load();
    } else {
      save(new TreeMap<>(defaults.get()), Set.of());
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
  synchronized boolean put(String name, @Nullable String value, boolean trusted) {
    if (Objects.equals(values.get(name), value)) {
      return false;
    }
    SortedMap<String, String> next = new TreeMap<>(values);
    if (value == null) {
      next.remove(name);
    } else {
      next.put(name, value);
    }
    Set<String> marks = new HashSet<>(untrusted);
    marks.add(name);
    marks.removeIf(mark -> trusted && mark.equals(name));
    save(next, marks);
    onChange.accept(name);
    return true;
  }

  /**
   * Takes settings back to a new device's, as one of {@code Settings.RESET_MODE_*} says: those that
   * apps and the shell added, then those that they changed, then all. The old file is kept beside
   * it.
   */
  synchronized void reset(int mode) {
    Map<String, String> fresh = defaults.get();
    Set<String> names = new HashSet<>(untrusted);
    if (mode == Settings.RESET_MODE_UNTRUSTED_DEFAULTS) {
      names.removeAll(fresh.keySet());
    } else if (mode == Settings.RESET_MODE_TRUSTED_DEFAULTS) {
      names.addAll(values.keySet());
    }
    names.remove(Settings.Secure.ANDROID_ID);
    try {
      Files.copy(
          file,
          file.resolveSibling(file.getFileName() + ".before-reset-" + mode),
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot keep a copy of " + file, e);
    }
    names.forEach(name -> put(name, fresh.get(name), /* trusted= */ true));
  }

  private void load() {
    var stored = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      stored.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
    for (String name : stored.stringPropertyNames()) {
      if (name.startsWith(UNTRUSTED)) {
        untrusted.add(name.substring(UNTRUSTED.length()));
      } else {
        values.put(name, stored.getProperty(name));
      }
    }
  }

  private void save(SortedMap<String, String> next, Set<String> marks) {
    var stored = new Properties();
    stored.putAll(next);
    marks.forEach(name -> stored.put(UNTRUSTED + name, ""));
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    try {
      // The steps of the system's StateFiles, so that damage is found and mended at the next boot.
      var content = new ByteArrayOutputStream();
      content.write('\n');
      // The stream form escapes everything but ASCII, so that any string survives.
      stored.store(content, null);
      Files.write(draft, content.toByteArray());
      Path copy = file.resolveSibling(file.getFileName() + ".copy.new");
      try (var out = new FileOutputStream(copy.toFile());
          var zip = new GZIPOutputStream(out)) {
        content.writeTo(zip);
        zip.finish();
        out.getFD().sync();
      }
      Files.move(
          copy,
          file.resolveSibling(file.getFileName() + ".copy.gz"),
          StandardCopyOption.ATOMIC_MOVE);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
    values = next;
    untrusted = marks;
  }
}
