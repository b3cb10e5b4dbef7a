package dev.morula.server.shortcut;

import android.content.pm.ShortcutInfo;
import dev.morula.server.core.ParcelText;
import dev.morula.server.core.StateFile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Consumer;

/** Each package's dynamic shortcuts. Thread-safe. */
record Shortcuts(StateFile file) {
  /** AOSP's {@code ShortcutService.DEFAULT_MAX_SHORTCUTS_PER_ACTIVITY}. */
  static final int MAX_COUNT = 15;

  /** By rank. */
  List<ShortcutInfo> of(String packageName) {
    return file.values().entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(packageName + "/"))
        .map(entry -> ParcelText.read(entry.getValue(), ShortcutInfo.CREATOR))
        .sorted(Comparator.comparingInt(ShortcutInfo::getRank))
        .toList();
  }

  /**
   * Edits a package's shortcuts, by id and in order of rank. If too many result, nothing changes.
   */
  void edit(String packageName, Consumer<SequencedMap<String, ShortcutInfo>> edit) {
    file.edit(
        entries -> {
          var byId = new LinkedHashMap<String, ShortcutInfo>();
          of(packageName).forEach(shortcut -> byId.put(shortcut.getId(), shortcut));
          edit.accept(byId);
          if (byId.size() > MAX_COUNT) {
            throw new IllegalArgumentException("Max number of dynamic shortcuts exceeded");
          }
          entries.keySet().removeIf(key -> key.startsWith(packageName + "/"));
          List<ShortcutInfo> ranked =
              byId.values().stream()
                  .sorted(Comparator.comparingInt(ShortcutInfo::getRank))
                  .toList();
          for (int rank = 0; rank < ranked.size(); rank++) {
            ShortcutInfo shortcut = ranked.get(rank);
            shortcut.setRank(rank);
            shortcut.addFlags(ShortcutInfo.FLAG_DYNAMIC);
            shortcut.clearIcon();
            entries.put(packageName + "/" + shortcut.getId(), ParcelText.of(shortcut));
          }
        });
  }
}
