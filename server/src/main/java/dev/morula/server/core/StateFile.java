package dev.morula.server.core;

import dev.morula.protocol.DeviceFolder;
import dev.morula.protocol.StateFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A service's small table of strings, kept in a file that is replaced whole. Thread-safe. */
public final class StateFile {
  private final Path file;
  private volatile Map<String, String> values;

  public StateFile(DeviceFolder device, String name) {
    file = device.data().resolve("system").resolve(name + ".properties");
    var stored = new Properties();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        stored.load(in);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + file, e);
      }
    }
    var loaded = new TreeMap<String, String>();
    stored.forEach((key, value) -> loaded.put((String) key, (String) value));
    values = Collections.unmodifiableMap(loaded);
  }

  /** By key. */
  public Map<String, String> values() {
    return values;
  }

  /** Edits a copy, which takes effect once it is on disk. */
  public synchronized void edit(Consumer<Map<String, String>> edit) {
    var next = new TreeMap<>(values);
    edit.accept(next);
    if (next.equals(values)) {
      return;
    }
    var stored = new Properties();
    stored.putAll(next);
    try {
      var bytes = new ByteArrayOutputStream();
      stored.store(bytes, null);
      StateFiles.write(file, bytes.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
    values = Collections.unmodifiableMap(next);
  }
}
