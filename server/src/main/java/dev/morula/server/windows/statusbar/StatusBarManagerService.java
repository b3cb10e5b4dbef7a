package dev.morula.server.windows.statusbar;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.StatusBarManager;
import android.content.ComponentName;
import android.content.Context;
import android.graphics.drawable.Icon;
import android.os.Build;
import com.android.internal.statusbar.IAddTileResultCallback;
import com.android.internal.statusbar.IStatusBar;
import com.android.internal.statusbar.IStatusBarService;
import com.android.internal.statusbar.NotificationVisibility;
import com.android.internal.statusbar.RegisterStatusBarResult;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import org.jspecify.annotations.Nullable;

/** Publishes {@code statusbar}. */
public final class StatusBarManagerService extends SystemService {
  private final StatusBar statusBar = new StatusBar();
  private final PackageRegistry registry;

  public StatusBarManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
  }

  @Override
  public void onStart() {
    publishLocalService(StatusBar.class, statusBar);
    publishBinderService(Context.STATUS_BAR_SERVICE, new StatusBarFacade());
    publishShellCommand(Context.STATUS_BAR_SERVICE, this::runCommand);
    publishDump(
        Context.STATUS_BAR_SERVICE,
        (out, args) -> out.println("  mBar=" + (statusBar.tell(_ -> {}) ? "registered" : "null")));
  }

  private int runCommand(CommandLine line) {
    String command = line.getNextArgRequired();
    boolean told =
        statusBar.tell(
            switch (command) {
              case "expand-notifications", "expand-settings" ->
                  IStatusBar::animateExpandNotificationsPanel;
              case "collapse" -> IStatusBar::animateCollapsePanels;
              default -> throw Unsupported.of("cmd statusbar " + command);
            });
    if (!told) {
      throw new IllegalArgumentException("SystemUI is not running");
    }
    return 0;
  }

  @Facade
  @Lacks(feature = "an app's quick settings tile", methods = "requestTileServiceListeningState")
  private final class StatusBarFacade extends IStatusBarService.Default {
    @Override
    public @Nullable RegisterStatusBarResult registerStatusBar(IStatusBar systemUi) {
      enforce(Manifest.permission.STATUS_BAR_SERVICE);
      statusBar.register(systemUi);
      return null;
    }

    @Override
    public void expandNotificationsPanel() {
      enforce(Manifest.permission.EXPAND_STATUS_BAR);
      statusBar.tell(IStatusBar::animateExpandNotificationsPanel);
    }

    @Override
    public void expandSettingsPanel(@Nullable String subPanel) {
      expandNotificationsPanel();
    }

    @Override
    public void collapsePanels() {
      boolean lockedDown =
          registry.snapshot().targetsAtLeast(Caller.current().uid(), Build.VERSION_CODES.S);
      enforce(lockedDown ? Manifest.permission.STATUS_BAR : Manifest.permission.EXPAND_STATUS_BAR);
      statusBar.tell(IStatusBar::animateCollapsePanels);
    }

    @Override
    public void onNotificationClick(String key, @Nullable NotificationVisibility visibility) {
      notifications().clicked(key);
    }

    @Override
    public void onNotificationClear(
        String packageName,
        int userId,
        String key,
        int surface,
        int sentiment,
        @Nullable NotificationVisibility visibility) {
      notifications().cleared(key);
    }

    @Override
    public void onClearAllNotifications(int userId) {
      notifications().clearedAll();
    }

    private StatusBar.NotificationDelegate notifications() {
      enforce(Manifest.permission.STATUS_BAR_SERVICE);
      return requireNonNull(statusBar.notifications, "The notification manager has not started");
    }

    private void enforce(String permission) {
      registry
          .snapshot()
          .permissions()
          .enforce(permission, Caller.current(), "StatusBarManagerService");
    }

    @Override
    public void requestAddTile(
        ComponentName tile,
        CharSequence label,
        Icon icon,
        int userId,
        IAddTileResultCallback callback) {
      Unsupported.report("an app's quick settings tile");
      Callbacks.tell(
          callback,
          app -> app.onTileRequest(StatusBarManager.TILE_ADD_REQUEST_RESULT_TILE_NOT_ADDED));
    }
  }
}
