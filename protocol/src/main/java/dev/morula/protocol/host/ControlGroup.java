package dev.morula.protocol.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What a container, or any other control group, allows this process. Both versions are read.
 *
 * @param membership a file in the form of {@code /proc/self/cgroup}
 * @param mounts the folder in which the groups are mounted
 */
public record ControlGroup(Path membership, Path mounts) {
  public static ControlGroup ofThisProcess() {
    return new ControlGroup(Path.of("/proc/self/cgroup"), Path.of("/sys/fs/cgroup"));
  }

  /** In bytes; near {@link Long#MAX_VALUE} if there is none. */
  public long memoryLimit() throws IOException {
    long limit = Long.MAX_VALUE;
    for (Path group : groupsOf("memory")) {
      limit = Math.min(limit, numberIn(group.resolve("memory.max")));
      limit = Math.min(limit, numberIn(group.resolve("memory.limit_in_bytes")));
    }
    return limit;
  }

  /** How many more threads may be started. */
  public long freeThreads() throws IOException {
    long free = Long.MAX_VALUE;
    for (Path group : groupsOf("pids")) {
      long limit = numberIn(group.resolve("pids.max"));
      if (limit != Long.MAX_VALUE) {
        free = Math.min(free, limit - numberIn(group.resolve("pids.current")));
      }
    }
    return free;
  }

  /** The process's own group and those above it, of which a container shows only some. */
  private List<Path> groupsOf(String controller) throws IOException {
    List<Path> groups = new ArrayList<>();
    for (String line :
        Files.isReadable(membership) ? Files.readAllLines(membership) : List.<String>of()) {
      String[] fields = line.split(":", 3);
      if (fields[1].isEmpty() || fields[1].equals(controller)) {
        Path top = mounts.resolve(fields[1]);
        for (Path group = Path.of(top.toString(), fields[2]).normalize();
            group != null && group.startsWith(top);
            group = group.getParent()) {
          groups.add(group);
        }
      }
    }
    return groups;
  }

  private static long numberIn(Path file) throws IOException {
    String text = Files.isReadable(file) ? Files.readString(file).strip() : "max";
    return text.equals("max") ? Long.MAX_VALUE : Long.parseLong(text);
  }
}
