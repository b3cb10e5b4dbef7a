package dev.morula.server.core;

import dev.morula.protocol.files.StateFiles;
import dev.morula.protocol.folder.DeviceFolder;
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
  private final Stored<Map<String, String>> table;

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
    Map<String, String> initial = Collections.unmodifiableMap(loaded);
    table = new Stored<>(() -> initial, this::write);
  }

  /** By key. */
  public Map<String, String> values() {
    return table.get();
  }

  /** Edits a copy, which takes effect as {@link Stored#update} says. */
  public void edit(Consumer<Map<String, String>> edit) {
    table.update(
        before -> {
          var next = new TreeMap<>(before);
          edit.accept(next);
          return Collections.unmodifiableMap(next);
        });
  }

  private void write(Map<String, String> values) throws IOException {
    var stored = new Properties();
    stored.putAll(values);
    var bytes = new ByteArrayOutputStream();
    stored.store(bytes, null);
    try {
      StateFiles.write(file, bytes.toByteArray());
    } catch (IOException e) {
      throw new IOException("Cannot write " + file, e);
    }
  }
}
