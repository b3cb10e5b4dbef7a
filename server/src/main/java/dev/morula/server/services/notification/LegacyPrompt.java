package dev.morula.server.services.notification;

import android.Manifest;
import android.app.ActivityManager;
import android.app.ActivityOptions;
import android.app.ActivityTaskManager;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.os.Build;
import android.os.UserHandle;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessListener;
import dev.morula.server.apps.process.ProcessRecord;
import dev.morula.server.packages.permission.RuntimePermissions;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Asks the user about notifications for an app that targets 32 or lower, and so does not ask
 * itself.
 */
final class LegacyPrompt implements ProcessListener {
  private static final String PERMISSION = Manifest.permission.POST_NOTIFICATIONS;

  private final Context context;
  private final PackageRegistry registry;
  private final Notifications notifications;

  /** The packages that were asked for since their processes last started. */
  private final Set<String> asked = ConcurrentHashMap.newKeySet();

  LegacyPrompt(Context context, PackageRegistry registry, Notifications notifications) {
    this.context = context;
    this.registry = registry;
    this.notifications = notifications;
  }

  @Override
  public void ranked(ProcessRecord process, Importance importance) {
    if (importance == Importance.TOP && isDue(process.info())) {
      consider();
    }
  }

  @Override
  public void died(ProcessRecord process) {
    asked.remove(process.info().packageName);
  }

  /** Asks, if the app in front is such an app and the user has opened it by its icon. */
  void consider() {
    context
        .getMainExecutor()
        .execute(
            () -> {
              for (ActivityManager.RunningTaskInfo task :
                  ActivityTaskManager.getInstance().getTasks(1)) {
                ApplicationInfo app =
                    task.topActivity == null
                        ? null
                        : registry
                            .snapshot(task.userId)
                            .applicationInfo(task.topActivity.getPackageName(), 0);
                if (app != null
                    && task.baseIntent.hasCategory(Intent.CATEGORY_LAUNCHER)
                    && isDue(app)
                    && asked.add(app.packageName)) {
                  context.startActivityAsUser(
                      new Intent(PackageManager.ACTION_REQUEST_PERMISSIONS)
                          .setPackage(
                              context.getPackageManager().getPermissionControllerPackageName())
                          .putExtra(
                              PackageManager.EXTRA_REQUEST_PERMISSIONS_NAMES,
                              new String[] {PERMISSION})
                          .putExtra(Intent.EXTRA_PACKAGE_NAME, app.packageName)
                          .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK),
                      ActivityOptions.makeBasic().setShareIdentityEnabled(true).toBundle(),
                      UserHandle.CURRENT);
                }
              }
            });
  }

  private boolean isDue(ApplicationInfo app) {
    return app.targetSdkVersion < Build.VERSION_CODES.TIRAMISU
        && !asked.contains(app.packageName)
        && registry.snapshot().applicationInfo(app.packageName, 0) != null
        && notifications.isInUse(app.packageName)
        && !notifications.areEnabled(app.packageName)
        && !RuntimePermissions.isRefused(registry.snapshot(), app.packageName, PERMISSION);
  }
}
