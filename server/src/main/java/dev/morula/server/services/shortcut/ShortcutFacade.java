package dev.morula.server.services.shortcut;

import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.IShortcutService;
import android.content.pm.ParceledListSlice;
import android.content.pm.ShortcutInfo;
import android.content.pm.ShortcutManager;
import android.os.Binder;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.ArrayList;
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
  private final ManifestShortcuts manifest;

  ShortcutFacade(Shortcuts shortcuts, ManifestShortcuts manifest, PackageRegistry registry) {
    this.shortcuts = shortcuts;
    this.registry = registry;
    this.manifest = manifest;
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
    List<ShortcutInfo> found = new ArrayList<>();
    if ((match & ShortcutManager.FLAG_MATCH_MANIFEST) != 0) {
      found.addAll(Binder.withCleanCallingIdentity(() -> manifest.of(packageName)));
    }
    if ((match & ShortcutManager.FLAG_MATCH_DYNAMIC) != 0) {
      found.addAll(shortcuts.of(packageName));
    }
    return new ParceledListSlice<>(found);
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
    return Math.round(MAX_ICON_DP * manifest.context().getResources().getDisplayMetrics().density);
  }

  /** The launcher pins nothing, so the result has no request for it. */
  @Override
  public Intent createShortcutResultIntent(String packageName, ShortcutInfo shortcut, int userId) {
    return new Intent();
  }

  private void edit(String packageName, Consumer<SequencedMap<String, ShortcutInfo>> edit) {
    registry.snapshot().enforceOwner(Caller.current().uid(), packageName);
    List<ActivityInfo> launchable = manifest.launcherActivities(packageName);
    shortcuts.edit(
        packageName,
        edit.andThen(
            all -> {
              for (ShortcutInfo shortcut : all.values()) {
                if (shortcut.getActivity() == null && !launchable.isEmpty()) {
                  shortcut.setActivity(launchable.getFirst().getComponentName());
                }
              }
            }));
  }

  private static List<ShortcutInfo> read(ParceledListSlice<?> list) {
    return list.getList().stream().map(ShortcutInfo.class::cast).toList();
  }
}
