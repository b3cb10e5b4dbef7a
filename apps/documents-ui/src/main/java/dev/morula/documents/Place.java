package dev.morula.documents;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the user is: a root and the folders from its top down, or among the recent files of all.
 */
record Place(@Nullable Root root, List<Doc> folders) {
  static final Place RECENT = new Place(null, List.of());

  @Nullable Doc folder() {
    return folders.isEmpty() ? null : folders.get(folders.size() - 1);
  }

  Place into(Doc folder) {
    return new Place(
        root, Stream.concat(folders.stream(), Stream.of(folder)).collect(Collectors.toList()));
  }

  Place upTo(int depth) {
    return new Place(root, List.copyOf(folders.subList(0, depth)));
  }

  /** The folders' URIs, a line each. */
  String encoded() {
    return folders.stream()
        .map(folder -> folder.uri().toString())
        .collect(Collectors.joining("\n"));
  }
}
