package dev.morula.server.apps.uri;

import android.net.Uri;
import dev.morula.server.core.StateFile;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The grants that apps have taken for good. Thread-safe. */
record PersistedGrants(StateFile file) {
  /** AOSP's {@code UriGrantsManagerService.MAX_PERSISTED_URI_GRANTS}. The oldest go. */
  static final int MAX_PER_UID = 512;

  /** One mode of one URI. */
  record Entry(int uid, int mode, boolean prefix, Uri uri, long time) {
    private String key() {
      return uid + " " + mode + " " + prefix + " " + uri;
    }

    private static Entry parse(String key, String time) {
      String[] fields = key.split(" ", 4);
      return new Entry(
          Integer.parseInt(fields[0]),
          Integer.parseInt(fields[1]),
          Boolean.parseBoolean(fields[2]),
          Uri.parse(fields[3]),
          Long.parseLong(time));
    }
  }

  Stream<Entry> of(int uid) {
    return file.values().entrySet().stream()
        .filter(stored -> stored.getKey().startsWith(uid + " "))
        .map(stored -> Entry.parse(stored.getKey(), stored.getValue()));
  }

  Stream<Entry> all() {
    return file.values().entrySet().stream()
        .map(stored -> Entry.parse(stored.getKey(), stored.getValue()));
  }

  void add(Entry entry) {
    file.edit(values -> values.put(entry.key(), String.valueOf(entry.time())));
    Set<Uri> kept =
        of(entry.uid())
            .sorted(Comparator.comparingLong(Entry::time).reversed())
            .map(Entry::uri)
            .distinct()
            .limit(MAX_PER_UID)
            .collect(Collectors.toSet());
    removeIf(other -> other.uid() == entry.uid() && !kept.contains(other.uri()));
  }

  void removeIf(Predicate<Entry> test) {
    file.edit(
        values ->
            values
                .entrySet()
                .removeIf(stored -> test.test(Entry.parse(stored.getKey(), stored.getValue()))));
  }
}
