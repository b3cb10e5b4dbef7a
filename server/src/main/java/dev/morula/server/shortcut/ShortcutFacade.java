package dev.morula.server.shortcut;

import android.content.pm.IShortcutService;
import android.content.pm.ParceledListSlice;
import android.content.pm.ShortcutInfo;
import android.content.pm.ShortcutManager;
import android.content.res.Resources;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Caller;
import dev.morula.server.pm.PackageRegistry;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code shortcut} service. */
@Facade
@Ignores(
    reason = "The launcher pins nothing, so there is nothing to enable",
    methods = {"isRequestPinItemSupported", "requestPinShortcut", "enableShortcuts"})
@Ignores(reason = "Nothing predicts from use", methods = "reportShortcutUsed")
@SuppressWarnings("rawtypes")
final class ShortcutFacade extends IShortcutService.Default {
  // AOSP's ShortcutService has these.
  private static final int MAX_ICON_DP = 96;
  private static final int MAX_UPDATES_PER_INTERVAL = 10;

  private final Shortcuts shortcuts;
  private final PackageRegistry registry;
  private final Resources resources;

  ShortcutFacade(Shortcuts shortcuts, PackageRegistry registry, Resources resources) {
    this.shortcuts = shortcuts;
    this.registry = registry;
    this.resources = resources;
  }

  @Override
  public boolean setDynamicShortcuts(String packageName, ParceledListSlice list, int userId) {
    edit(
        packageName,
        all -> {
          all.clear();
          read(list).forEach(shortcut -> all.put(shortcut.getId(), shortcut));
        });
    return true;
  }

  @Override
  public boolean addDynamicShortcuts(String packageName, ParceledListSlice list, int userId) {
    edit(packageName, all -> read(list).forEach(shortcut -> all.put(shortcut.getId(), shortcut)));
    return true;
  }

  @Override
  public void pushDynamicShortcut(String packageName, ShortcutInfo shortcut, int userId) {
    edit(
        packageName,
        all -> {
          if (all.remove(shortcut.getId()) == null && all.size() == Shortcuts.MAX_COUNT) {
            all.pollLastEntry();
          }
          if (!shortcut.hasRank()) {
            shortcut.setRank(0);
          }
          all.putFirst(shortcut.getId(), shortcut);
        });
  }

  @Override
  public boolean updateShortcuts(String packageName, ParceledListSlice list, int userId) {
    edit(
        packageName,
        all -> {
          for (ShortcutInfo update : read(list)) {
            ShortcutInfo shortcut = all.get(update.getId());
            if (shortcut != null) {
              shortcut.copyNonNullFieldsFrom(update);
            }
          }
        });
    return true;
  }

  @Override
  public void removeDynamicShortcuts(String packageName, List<String> ids, int userId) {
    edit(packageName, all -> ids.forEach(all::remove));
  }

  @Override
  public void removeLongLivedShortcuts(String packageName, List<String> ids, int userId) {
    removeDynamicShortcuts(packageName, ids, userId);
  }

  @Override
  public void disableShortcuts(
      String packageName,
      List<String> ids,
      @Nullable CharSequence message,
      int messageId,
      int userId) {
    removeDynamicShortcuts(packageName, ids, userId);
  }

  @Override
  public void removeAllDynamicShortcuts(String packageName, int userId) {
    edit(packageName, Map::clear);
  }

  @Override
  public ParceledListSlice getShortcuts(String packageName, int match, int userId) {
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    if ((match & ShortcutManager.FLAG_MATCH_MANIFEST) != 0) {
      Unsupported.report("manifest shortcuts");
    }
    return new ParceledListSlice<>(
        (match & ShortcutManager.FLAG_MATCH_DYNAMIC) != 0
            ? shortcuts.of(packageName)
            : List.<ShortcutInfo>of());
  }

  @Override
  public int getMaxShortcutCountPerActivity(String packageName, int userId) {
    return Shortcuts.MAX_COUNT;
  }

  @Override
  public int getRemainingCallCount(String packageName, int userId) {
    return MAX_UPDATES_PER_INTERVAL;
  }

  @Override
  public int getIconMaxDimensions(String packageName, int userId) {
    return Math.round(MAX_ICON_DP * resources.getDisplayMetrics().density);
  }

  private void edit(String packageName, Consumer<SequencedMap<String, ShortcutInfo>> edit) {
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    shortcuts.edit(packageName, edit);
  }

  private static List<ShortcutInfo> read(ParceledListSlice<?> list) {
    return list.getList().stream().map(ShortcutInfo.class::cast).toList();
  }
}
