package dev.morula.server.windows.start;

import static android.content.Intent.FLAG_ACTIVITY_NEW_TASK;
import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.ActivityManager;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.net.Uri;
import android.os.Build;
import android.os.FactoryTest;
import android.os.UserHandle;
import android.util.Slog;
import android.view.Display;
import dev.morula.runtime.link.MissingApps;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.apps.firewall.IntentFirewall;
import dev.morula.server.apps.uri.UriGrants;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.IntentResolver;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.windows.task.ActivityRecord;
import dev.morula.server.windows.task.ActivityTarget;
import dev.morula.server.windows.task.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Resolves an intent and checks its sender, on the sender's thread, before the loop sees a start.
 */
public final class StartGate {
  private static final String TAG = "ActivityTaskManager";

  private final PackageRegistry registry;
  private final UriGrants uriGrants;
  private final ActivityThemes themes = new ActivityThemes();

  private final IntentFirewall firewall;

  public StartGate(PackageRegistry registry, UriGrants uriGrants, IntentFirewall firewall) {
    this.firewall = firewall;
    this.uriGrants = uriGrants;
    this.registry = registry;
  }

  public Origin originOf(Caller caller, @Nullable String packageName) {
    Packages packages = registry.snapshot(caller.userId());
    packages.enforceOwner(caller.uid(), packageName);
    ApplicationInfo app = packages.applicationInfo(packageName, 0);
    boolean privileged =
        (app != null && app.isSystemApp())
            || packages
                .permissions()
                .isGranted(Manifest.permission.START_ACTIVITIES_FROM_BACKGROUND, caller.uid());
    return new Origin(caller.uid(), packageName, privileged);
  }

  /**
   * The activity for an intent, or null if there is none.
   *
   * @throws SecurityException if the caller may not start it
   */
  public @Nullable ActivityTarget admit(
      Intent intent, @Nullable String resolvedType, Caller caller) {
    if (intent.hasFileDescriptors()) {
      throw new IllegalArgumentException("File descriptors passed in Intent");
    }
    Packages packages = registry.snapshot(userOf(caller));
    List<ResolveInfo> matches =
        packages
            .resolver()
            .query(ComponentKind.ACTIVITY, intent, resolvedType, PackageManager.MATCH_DEFAULT_ONLY);
    if (intent.getComponent() == null && intent.getPackage() == null) {
      matches.removeIf(
          match ->
              !match.activityInfo.exported
                  && !reachesPrivateImplicitly(match.activityInfo, caller));
    }
    ResolveInfo best = packages.resolver().chooseActivity(intent, resolvedType, matches);
    if (best == null) {
      return null;
    }
    if (best.isAutoResolutionAllowed()
        && intent.isWebIntent()
        && intent.getPackage() == null
        && packages
            .get(best.activityInfo.packageName)
            .state()
            .links()
            .isAssumed(String.valueOf(requireNonNull(intent.getData()).getHost()))) {
      Unsupported.report("asking an app link's host, so the link counts as verified");
    }
    ActivityTarget target = targetOf(intent, best.activityInfo);
    String denial =
        packages.permissions().denial(target.info(), target.info().permission, caller.uid());
    if (denial == null
        && !firewall.allows(
            ComponentKind.ACTIVITY, intent, resolvedType, target.info(), caller.uid())) {
      denial = "blocked by the intent firewall";
    }
    if (denial != null) {
      String message =
          "Permission Denial: starting "
              + target.intent()
              + " (pid="
              + caller.pid()
              + ", uid="
              + caller.uid()
              + ") "
              + denial;
      Slog.w(TAG, message);
      throw new SecurityException(message);
    }
    uriGrants.enforceCanGrant(intent, caller.uid(), target.info().applicationInfo.uid);
    Slog.i(
        TAG,
        "START u"
            + packages.userId()
            + " {"
            + target.intent().toShortString(true, true, true, false)
            + "} from uid "
            + caller.uid());
    return target;
  }

  /** The shell and the system's own apps, such as SystemUI, act for whoever is on screen. */
  private int userOf(Caller caller) {
    boolean forAll =
        UserHandle.isCore(caller.uid())
            || (caller.userId() == UserHandle.USER_SYSTEM
                && registry.snapshot().isOfImage(caller.uid()));
    return forAll ? currentUser() : caller.userId();
  }

  /** Whether a sender of pending intents must say that they may take the screen. */
  public boolean mustOptIn(int uid) {
    Packages packages = registry.snapshot(UserHandle.getUserId(uid));
    return !packages.isOfImage(uid)
        && packages.targetsAtLeast(uid, Build.VERSION_CODES.UPSIDE_DOWN_CAKE);
  }

  public int currentUser() {
    return registry.users().current();
  }

  /** Checks the user that a start names. It must be the one whose activities the caller starts. */
  public void requireUser(Caller caller, int userId) {
    int user = permissions().incomingUser(caller, userId, "startActivityAsUser");
    if (user != userOf(caller) && user != caller.userId()) {
      throw Unsupported.of("starting an activity for another user");
    }
  }

  /** Checks the {@code --user} of {@code am start}. */
  public void requireCurrentUser(String argument) {
    if (registry.users().parseOne(argument) != currentUser()) {
      throw Unsupported.of("starting an activity for a user who is not on screen");
    }
  }

  /** What takes Home's place in a low-level factory test, if the image has it. */
  public @Nullable ResolveInfo factoryTest() {
    return registry
        .snapshot(currentUser())
        .resolver()
        .resolveActivity(
            new Intent(Intent.ACTION_FACTORY_TEST), null, PackageManager.MATCH_SYSTEM_ONLY);
  }

  private static boolean reachesPrivateImplicitly(ActivityInfo activity, Caller caller) {
    ApplicationInfo app = activity.applicationInfo;
    return caller.isSystem()
        || (caller.uid() == app.uid && app.targetSdkVersion < Build.VERSION_CODES.UPSIDE_DOWN_CAKE);
  }

  /** The error for an intent that {@link #admit} could not resolve. */
  public static int notFound(Intent intent) {
    MissingApps.reportUnresolved(intent);
    return intent.getComponent() == null
        ? ActivityManager.START_INTENT_NOT_RESOLVED
        : ActivityManager.START_CLASS_NOT_FOUND;
  }

  /** A display's Home. If the user has asked for it, that may be a choice among several. */
  public @Nullable ActivityTarget home(int displayId, boolean byUser) {
    boolean builtIn = displayId == Display.DEFAULT_DISPLAY;
    var intent =
        new Intent(Intent.ACTION_MAIN)
            .addCategory(builtIn ? Intent.CATEGORY_HOME : Intent.CATEGORY_SECONDARY_HOME)
            .addFlags(FLAG_ACTIVITY_NEW_TASK);
    IntentResolver resolver = registry.snapshot(registry.users().current()).resolver();
    ResolveInfo home;
    if (builtIn
        && FactoryTest.getMode() == FactoryTest.FACTORY_TEST_LOW_LEVEL
        && factoryTest() != null) {
      home = factoryTest();
    } else if (builtIn) {
      home = byUser ? resolver.homeOrChoice() : resolver.home();
    } else {
      home =
          resolver
              .query(ComponentKind.ACTIVITY, intent, null, PackageManager.MATCH_DEFAULT_ONLY)
              .stream()
              .findFirst()
              .orElse(null);
    }
    return home == null ? null : targetOf(intent, home.activityInfo);
  }

  private ActivityTarget targetOf(Intent intent, ActivityInfo activity) {
    return new ActivityTarget(
        new Intent(intent).setComponent(activity.getComponentName()),
        activity,
        themes.isOpaque(activity));
  }

  /** Lets the activity that waits for a result use the URIs that the result grants. */
  public void admitResult(ActivityRecord from, @Nullable Intent data) {
    if (data != null && from.resultTo != null) {
      ActivityRecord receiver = from.resultTo.activity();
      uriGrants.grant(data, from.uid(), receiver.uid(), receiver.token);
    }
  }

  public boolean mayAccess(int uid, Uri uri, int modeFlags) {
    ProviderInfo provider = registry.snapshot().provider(uri.getAuthority(), 0);
    if (provider == null) {
      return false;
    }
    String needed =
        (modeFlags & Intent.FLAG_GRANT_WRITE_URI_PERMISSION) != 0
            ? provider.writePermission
            : provider.readPermission;
    return uriGrants.allow(uid, uri, modeFlags)
        || permissions().denial(provider, needed, uid) == null;
  }

  /** The activity that an intent would reach if {@code passed} were not there. */
  public @Nullable ComponentName nextMatch(Intent intent, ComponentName passed) {
    return registry
        .snapshot(currentUser())
        .resolver()
        .query(
            ComponentKind.ACTIVITY,
            new Intent(intent).setComponent(null),
            intent.getType(),
            PackageManager.MATCH_DEFAULT_ONLY)
        .stream()
        .map(match -> match.activityInfo.getComponentName())
        .dropWhile(name -> !name.equals(passed))
        .skip(1)
        .findFirst()
        .orElse(null);
  }

  public Permissions permissions() {
    return registry.snapshot().permissions();
  }
}
