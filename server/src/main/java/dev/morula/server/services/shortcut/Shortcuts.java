package dev.morula.server.services.shortcut;

import android.content.pm.ShortcutInfo;
import android.graphics.Bitmap;
import android.graphics.drawable.Icon;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.ParcelText;
import dev.morula.server.core.StateFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/** Each package's dynamic shortcuts. Thread-safe. */
record Shortcuts(StateFile file, Path icons, Consumer<String> changed) {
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
          Set<String> before = Set.copyOf(byId.keySet());
          edit.accept(byId);
          if (byId.size() > MAX_COUNT) {
            throw new IllegalArgumentException("Max number of dynamic shortcuts exceeded");
          }
          before.stream()
              .filter(id -> !byId.containsKey(id))
              .forEach(id -> iconOf(packageName, id).toFile().delete());
          entries.keySet().removeIf(key -> key.startsWith(packageName + "/"));
          List<ShortcutInfo> ranked =
              byId.values().stream()
                  .sorted(Comparator.comparingInt(ShortcutInfo::getRank))
                  .toList();
          for (int rank = 0; rank < ranked.size(); rank++) {
            ShortcutInfo shortcut = ranked.get(rank);
            shortcut.setRank(rank);
            shortcut.addFlags(ShortcutInfo.FLAG_DYNAMIC);
            storeIcon(packageName, shortcut);
            entries.put(packageName + "/" + shortcut.getId(), ParcelText.of(shortcut));
          }
        });
    changed.accept(packageName);
  }

  Path iconOf(String packageName, String id) {
    return icons.resolve(
        UUID.nameUUIDFromBytes((packageName + "/" + id).getBytes(StandardCharsets.UTF_8)) + ".png");
  }

  private void storeIcon(String packageName, ShortcutInfo shortcut) {
    Icon icon = shortcut.getIcon();
    if (icon == null) {
      return;
    }
    shortcut.clearIcon();
    shortcut.clearFlags(
        ShortcutInfo.FLAG_HAS_ICON_RES
            | ShortcutInfo.FLAG_HAS_ICON_FILE
            | ShortcutInfo.FLAG_ADAPTIVE_BITMAP);
    switch (icon.getType()) {
      case Icon.TYPE_RESOURCE -> {
        shortcut.setIconResourceId(icon.getResId());
        shortcut.addFlags(ShortcutInfo.FLAG_HAS_ICON_RES);
      }
      case Icon.TYPE_BITMAP, Icon.TYPE_ADAPTIVE_BITMAP -> {
        var png = new ByteArrayOutputStream();
        icon.getBitmap().compress(Bitmap.CompressFormat.PNG, 100, png);
        try {
          Files.createDirectories(icons);
          AtomicFiles.write(iconOf(packageName, shortcut.getId()), png.toByteArray());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        shortcut.addFlags(
            ShortcutInfo.FLAG_HAS_ICON_FILE
                | (icon.getType() == Icon.TYPE_BITMAP ? 0 : ShortcutInfo.FLAG_ADAPTIVE_BITMAP));
      }
      default -> Unsupported.report("a shortcut's icon by URI");
    }
  }
}
