package dev.morula.server.tools.dropbox;

import android.net.Uri;
import android.util.Log;
import android.util.Slog;
import com.android.internal.annotations.GuardedBy;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.server.core.Worker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reports. A local service, safe on any thread. */
public final class DropBox {
  /** AOSP's {@code DropBoxManagerService.DEFAULT_MAX_FILES}. */
  static final int MAX_ENTRIES = 1000;

  /** With the number of entries, this bounds the folder. A longer report is cut. */
  static final int MAX_BYTES = 192 * 1024;

  /** A report. No two have the same time. */
  record Entry(String tag, long time, Path file) {
    static Optional<Entry> of(Path file) {
      var name = NAME.matcher(String.valueOf(file.getFileName()));
      return name.matches()
          ? Optional.of(new Entry(Uri.decode(name.group(1)), Long.parseLong(name.group(2)), file))
          : Optional.empty();
    }
  }

  private static final Pattern NAME = Pattern.compile("(.*)@(\\d{1,18})\\.txt");

  private final Path folder;
  private final LongSupplier clock;

  @GuardedBy("this")
  private @Nullable NavigableMap<Long, Entry> index;

  DropBox(Path folder, LongSupplier clock) {
    this.folder = folder;
    this.clock = clock;
  }

  /** A report that cannot be written is only logged, since its cause matters more. */
  public void add(String tag, String text) {
    Worker.DISK.run(() -> add(tag, text.getBytes(StandardCharsets.UTF_8)));
  }

  synchronized void add(String tag, byte[] text) {
    try {
      NavigableMap<Long, Entry> entries = index();
      long time = Math.max(clock.getAsLong(), entries.isEmpty() ? 0 : entries.lastKey() + 1);
      Path file = folder.resolve(Uri.encode(tag) + "@" + time + ".txt");
      AtomicFiles.write(file, Arrays.copyOf(text, Math.min(text.length, MAX_BYTES)));
      entries.put(time, new Entry(tag, time, file));
      while (entries.size() > MAX_ENTRIES) {
        Files.deleteIfExists(entries.pollFirstEntry().getValue().file());
      }
    } catch (IOException | UncheckedIOException e) {
      Slog.e("DropBoxManagerService", "Can't write: " + tag, e);
    }
  }

  /** Oldest first, with those that the loop has only just handed over. */
  List<Entry> after(long time) {
    Worker.DISK.flush();
    synchronized (this) {
      return List.copyOf(index().tailMap(time, false).values());
    }
  }

  @GuardedBy("this")
  private NavigableMap<Long, Entry> index() {
    if (index == null) {
      NavigableMap<Long, Entry> found = new TreeMap<>();
      try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
        files
            .flatMap(file -> Entry.of(file).stream())
            .forEach(entry -> found.put(entry.time(), entry));
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + folder, e);
      }
      index = found;
    }
    return index;
  }

  /** Files a fault of system_server's own, which may be that the caller must not wait. */
  void addFault(RuntimeException fault) {
    Worker.DISK.post(() -> add("system_server_wtf", Log.getStackTraceString(fault)));
  }
}
