package dev.morula.media.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** Collects the paths that change in the folders that it is given. Thread-safe. */
final class FolderWatch {
  private final WatchService service;
  private final Path marker;
  private final Runnable changed;
  private final Map<WatchKey, Path> folders = new HashMap<>();
  private final Set<Path> dirty = new HashSet<>();

  /** Those beyond the host's limit of watches, which count as always changed. */
  private final Set<Path> unwatched = new HashSet<>();

  private long markersSeen;

  /** {@code scratch} is an empty folder of its own. {@code changed} must not wait. */
  FolderWatch(Path scratch, Runnable changed) throws IOException {
    this.changed = changed;
    marker = Files.createDirectories(scratch).resolve("marker");
    Files.deleteIfExists(marker);
    service = scratch.getFileSystem().newWatchService();
    scratch.register(service, StandardWatchEventKinds.ENTRY_DELETE);
    var thread = new Thread(this::collect, "FolderWatch");
    thread.setDaemon(true);
    thread.start();
  }

  synchronized void add(Path folder) {
    try {
      // A folder that has been moved keeps its key, so the key's own path may be stale.
      folders.put(
          folder.register(
              service,
              StandardWatchEventKinds.ENTRY_CREATE,
              StandardWatchEventKinds.ENTRY_DELETE,
              StandardWatchEventKinds.ENTRY_MODIFY),
          folder);
    } catch (IOException e) {
      unwatched.add(folder);
    }
  }

  /**
   * All that changed before this call, each folder before what is in it. Events come in order, so
   * once one of our own making has come, so have all before it.
   */
  synchronized SortedSet<Path> takeChanges() throws IOException {
    long before = markersSeen;
    Files.delete(Files.createFile(marker));
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    while (markersSeen == before) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        dirty.add(SharedStorage.ROOT);
        break;
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        throw new IOException(e);
      }
    }
    SortedSet<Path> changes = new TreeSet<>(dirty);
    changes.addAll(unwatched);
    dirty.clear();
    unwatched.clear();
    return changes;
  }

  private void collect() {
    try {
      while (true) {
        record(service.take());
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A key that is reset with events in it goes to the back of the queue, behind a marker. */
  private synchronized void record(WatchKey first) {
    for (WatchKey key = first; key != null; key = service.poll()) {
      Path folder = folders.get(key);
      for (WatchEvent<?> event : key.pollEvents()) {
        if (folder != null) {
          dirty.add(event.context() instanceof Path name ? folder.resolve(name) : folder);
        } else {
          markersSeen++;
        }
      }
      if (!key.reset()) {
        folders.remove(key);
      }
    }
    notifyAll();
    if (!dirty.isEmpty()) {
      changed.run();
    }
  }
}
