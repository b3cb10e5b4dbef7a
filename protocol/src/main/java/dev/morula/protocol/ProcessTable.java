package dev.morula.protocol;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.RunFolder;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Who each process of the device is. Zygote adds an entry before it specialises a JVM. */
public final class ProcessTable {
  /** A process, with its Android uid. */
  public record Entry(int pid, int uid, String name) {}

  private final Path folder;

  public ProcessTable(RunFolder run) {
    folder = run.processes();
  }

  /** The entry, or null if this is no live process of the device. */
  public @Nullable Entry find(int pid) {
    try (InputStream in = new FileInputStream(fileOf(pid).toFile())) {
      Message entry = Message.readFrom(new BufferedInputStream(in, 256));
      return new Entry(pid, entry.readInt(), entry.readString());
    } catch (FileNotFoundException e) {
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the entry of process " + pid, e);
    }
  }

  /** All entries, by pid. */
  public List<Entry> all() {
    Map<Integer, Entry> entries = new TreeMap<>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Entry entry = AtomicFiles.isTemporary(name) ? null : find(Integer.parseInt(name));
      if (entry != null) {
        entries.put(entry.pid(), entry);
      }
    }
    return List.copyOf(entries.values());
  }

  /** Adds or replaces an entry. Only init does. */
  public void add(Entry entry) throws IOException {
    byte[] content = new Message(0).putInt(entry.uid()).putString(entry.name()).toBytes();
    AtomicFiles.write(fileOf(entry.pid()), content, /* durable= */ false);
  }

  /** Removes an entry, if it is there. Only init does. */
  public void remove(int pid) throws IOException {
    Files.deleteIfExists(fileOf(pid));
  }

  private Path fileOf(int pid) {
    return folder.resolve(Integer.toString(pid));
  }
}
