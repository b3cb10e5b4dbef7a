package dev.morula.settings;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.app.AppOpsManager;
import android.app.NotificationManager;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ServiceInfo;
import android.os.Build;
import android.os.PowerExemptionManager;
import android.os.PowerManager;
import android.provider.Settings;
import android.service.notification.NotificationListenerService;
import com.android.internal.util.ArrayUtils;
import com.android.settings.R;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an app may do only after the user has switched it on in Settings. */
enum SpecialAccess {
  OVERLAY(
      Settings.ACTION_MANAGE_OVERLAY_PERMISSION,
      R.string.overlay,
      R.string.allow_overlay,
      AppOpsManager.OP_SYSTEM_ALERT_WINDOW),
  WRITE_SETTINGS(
      Settings.ACTION_MANAGE_WRITE_SETTINGS,
      R.string.write_settings,
      R.string.allow_write_settings,
      AppOpsManager.OP_WRITE_SETTINGS),
  USAGE(
      Settings.ACTION_USAGE_ACCESS_SETTINGS,
      R.string.usage,
      R.string.allow_usage,
      AppOpsManager.OP_GET_USAGE_STATS),
  ALL_FILES(
      Settings.ACTION_MANAGE_ALL_FILES_ACCESS_PERMISSION,
      R.string.all_files,
      R.string.allow_all_files,
      AppOpsManager.OP_MANAGE_EXTERNAL_STORAGE),
  MEDIA(
      Settings.ACTION_REQUEST_MANAGE_MEDIA,
      R.string.manage_media,
      R.string.allow_manage_media,
      AppOpsManager.OP_MANAGE_MEDIA),
  INSTALLS(
      Settings.ACTION_MANAGE_UNKNOWN_APP_SOURCES,
      R.string.installs,
      R.string.allow_installs,
      AppOpsManager.OP_REQUEST_INSTALL_PACKAGES),
  ALARMS(
      Settings.ACTION_REQUEST_SCHEDULE_EXACT_ALARM,
      R.string.alarms,
      R.string.allow_alarms,
      AppOpsManager.OP_SCHEDULE_EXACT_ALARM),
  FULL_SCREEN(
      Settings.ACTION_MANAGE_APP_USE_FULL_SCREEN_INTENT,
      R.string.full_screen,
      R.string.allow_full_screen,
      AppOpsManager.OP_USE_FULL_SCREEN_INTENT),
  PICTURE_IN_PICTURE(
      Settings.ACTION_PICTURE_IN_PICTURE_SETTINGS,
      R.string.pip,
      R.string.allow_pip,
      AppOpsManager.OP_PICTURE_IN_PICTURE) {
    @Override
    boolean concerns(Context context, ApplicationInfo app) {
      return Stream.of(
              requireNonNullElse(
                  info(context, app, PackageManager.GET_ACTIVITIES).activities,
                  new ActivityInfo[0]))
          .anyMatch(ActivityInfo::supportsPictureInPicture);
    }
  },
  BATTERY(
      Settings.ACTION_IGNORE_BATTERY_OPTIMIZATION_SETTINGS,
      R.string.battery_use,
      R.string.unrestricted,
      AppOpsManager.OP_NONE) {
    @Override
    boolean concerns(Context context, ApplicationInfo app) {
      return !app.isSystemApp();
    }

    @Override
    boolean isHeld(Context context, ApplicationInfo app) {
      return context
          .getSystemService(PowerManager.class)
          .isIgnoringBatteryOptimizations(app.packageName);
    }

    @Override
    void set(Context context, ApplicationInfo app, boolean on) {
      PowerExemptionManager exemptions = context.getSystemService(PowerExemptionManager.class);
      if (on) {
        exemptions.addToPermanentAllowList(app.packageName);
      } else {
        exemptions.removeFromPermanentAllowList(app.packageName);
      }
    }
  },
  DO_NOT_DISTURB(
      Settings.ACTION_NOTIFICATION_POLICY_ACCESS_SETTINGS,
      R.string.dnd_access,
      R.string.allow_dnd,
      AppOpsManager.OP_NONE) {
    @Override
    boolean concerns(Context context, ApplicationInfo app) {
      return requests(context, app, Manifest.permission.ACCESS_NOTIFICATION_POLICY);
    }

    @Override
    boolean isHeld(Context context, ApplicationInfo app) {
      return context
          .getSystemService(NotificationManager.class)
          .isNotificationPolicyAccessGrantedForPackage(app.packageName);
    }

    @Override
    void set(Context context, ApplicationInfo app, boolean on) {
      context
          .getSystemService(NotificationManager.class)
          .setNotificationPolicyAccessGranted(app.packageName, on);
    }
  },
  LISTENER(
      Settings.ACTION_NOTIFICATION_LISTENER_SETTINGS,
      R.string.listeners,
      R.string.allow_listener,
      AppOpsManager.OP_NONE) {
    @Override
    boolean concerns(Context context, ApplicationInfo app) {
      return !listeners(context, app).isEmpty();
    }

    @Override
    boolean isHeld(Context context, ApplicationInfo app) {
      return listeners(context, app).stream()
          .anyMatch(
              context.getSystemService(NotificationManager.class)
                  ::isNotificationListenerAccessGranted);
    }

    @Override
    void set(Context context, ApplicationInfo app, boolean on) {
      listeners(context, app)
          .forEach(
              name ->
                  context
                      .getSystemService(NotificationManager.class)
                      .setNotificationListenerAccessGranted(name, on));
    }
  };

  final String action;
  final int title;
  final int label;
  private final int op;

  SpecialAccess(String action, int title, int label, int op) {
    this.action = action;
    this.title = title;
    this.label = label;
    this.op = op;
  }

  static Optional<SpecialAccess> of(@Nullable String action) {
    return switch (String.valueOf(action)) {
      case Settings.ACTION_MANAGE_APP_ALL_FILES_ACCESS_PERMISSION -> Optional.of(ALL_FILES);
      case Settings.ACTION_NOTIFICATION_LISTENER_DETAIL_SETTINGS -> Optional.of(LISTENER);
      case Settings.ACTION_NOTIFICATION_POLICY_ACCESS_DETAIL_SETTINGS ->
          Optional.of(DO_NOT_DISTURB);
      case Settings.ACTION_VIEW_ADVANCED_POWER_USAGE_DETAIL -> Optional.of(BATTERY);
      default -> Stream.of(values()).filter(access -> access.action.equals(action)).findFirst();
    };
  }

  /** Whether the app has asked for this in its manifest. */
  boolean concerns(Context context, ApplicationInfo app) {
    return requests(context, app, AppOpsManager.opToPermission(op));
  }

  boolean isHeld(Context context, ApplicationInfo app) {
    int mode =
        context.getSystemService(AppOpsManager.class).checkOpNoThrow(op, app.uid, app.packageName);
    // An app that targets less than Android 13 has exact alarms by asking.
    return mode == AppOpsManager.MODE_ALLOWED
        || (mode == AppOpsManager.MODE_DEFAULT
            && ((this == ALARMS && app.targetSdkVersion < Build.VERSION_CODES.TIRAMISU)
                || context
                        .getPackageManager()
                        .checkPermission(AppOpsManager.opToPermission(op), app.packageName)
                    == PackageManager.PERMISSION_GRANTED));
  }

  void set(Context context, ApplicationInfo app, boolean on) {
    context
        .getSystemService(AppOpsManager.class)
        .setMode(
            op,
            app.uid,
            app.packageName,
            on ? AppOpsManager.MODE_ALLOWED : AppOpsManager.MODE_ERRORED);
  }

  static boolean requests(Context context, ApplicationInfo app, String permission) {
    return !app.isSystemApp()
        && ArrayUtils.contains(
            info(context, app, PackageManager.GET_PERMISSIONS).requestedPermissions, permission);
  }

  static PackageInfo info(Context context, ApplicationInfo app, int flags) {
    try {
      return context.getPackageManager().getPackageInfo(app.packageName, flags);
    } catch (PackageManager.NameNotFoundException gone) {
      return new PackageInfo();
    }
  }

  static List<ComponentName> listeners(Context context, ApplicationInfo app) {
    return context
        .getPackageManager()
        .queryIntentServices(
            new Intent(NotificationListenerService.SERVICE_INTERFACE).setPackage(app.packageName),
            0)
        .stream()
        .map(match -> match.serviceInfo)
        .filter(
            service ->
                Manifest.permission.BIND_NOTIFICATION_LISTENER_SERVICE.equals(service.permission))
        .map(ServiceInfo::getComponentName)
        .toList();
  }
}
