package dev.morula.server.packages.state;

import android.Manifest;
import android.content.Intent;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.os.Build;
import android.os.UserHandle;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import dev.morula.server.packages.parsing.ComponentKind;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which packages a uid may know of: since Android 11, those that its manifest asks about, those
 * that have dealt with it, and the system's. The rules are AOSP's {@code AppsFilterImpl}'s.
 *
 * @param contacts the app ids that have made themselves known to the uid
 */
public record Visibility(Packages packages, int uid, Set<Integer> contacts) {
  /** A phone does not sign these with the platform's key, so an app must ask about them. */
  private static final Set<String> ORDINARY_APPS =
      Set.of(
          "com.android.browser",
          "com.android.deskclock",
          "com.android.dialer",
          "com.android.messaging");

  public boolean covers(@Nullable String packageName) {
    InstalledPackage target = packages.catalog().find(packageName);
    if (target != null) {
      return covers(target);
    }
    // Of a package that has just been removed, only the name is left to go by.
    return seesAll()
        || packages.withUid(uid).stream()
            .anyMatch(caller -> caller.apk().manifest().getQueriesPackages().contains(packageName));
  }

  public boolean covers(ResolveInfo match) {
    return covers(match.getComponentInfo().packageName);
  }

  public boolean covers(InstalledPackage target) {
    int appId = target.setting().appId();
    return appId == UserHandle.getAppId(uid)
        || (target.isSystem() && !ORDINARY_APPS.contains(target.name()))
        || target.setting().forceQueryable()
        || contacts.contains(appId)
        || seesAll()
        || packages.withUid(uid).stream().anyMatch(caller -> asksAbout(caller, target));
  }

  private boolean seesAll() {
    // An isolated process has no package, and must still find the one that it runs.
    return UserHandle.isCore(uid)
        || UserHandle.isIsolated(uid)
        || packages.withUid(uid).stream()
            .anyMatch(
                caller ->
                    caller.isSystem()
                        || caller.apk().manifest().getTargetSdkVersion() < Build.VERSION_CODES.R
                        || caller.requests(Manifest.permission.QUERY_ALL_PACKAGES));
  }

  private static boolean asksAbout(InstalledPackage caller, InstalledPackage target) {
    PackageImpl manifest = caller.apk().manifest();
    return manifest.getQueriesPackages().contains(target.name())
        || caller.name().equals(target.setting().installerName())
        || target.name().equals(caller.setting().installerName())
        || instruments(caller, target)
        || instruments(target, caller)
        || target.apk().permissions().keySet().stream().anyMatch(caller::requests)
        || target.apk().components(ComponentKind.PROVIDER).stream()
            .filter(provider -> provider.template().exported)
            .flatMap(
                provider -> Packages.authoritiesOf((ProviderInfo) provider.template()).stream())
            .anyMatch(manifest.getQueriesProviders()::contains)
        || manifest.getQueriesIntents().stream().anyMatch(intent -> handles(target, intent));
  }

  private static boolean instruments(InstalledPackage test, InstalledPackage app) {
    return test.apk().manifest().getInstrumentations().stream()
        .anyMatch(declared -> app.name().equals(declared.getTargetPackage()));
  }

  private static boolean handles(InstalledPackage target, Intent intent) {
    return Stream.of(ComponentKind.values())
        .flatMap(kind -> target.apk().components(kind).stream())
        .filter(component -> component.template().exported)
        .flatMap(component -> component.declared().getIntents().stream())
        .anyMatch(
            declared ->
                declared
                        .getIntentFilter()
                        .match(
                            intent.getAction(),
                            intent.getType(),
                            intent.getScheme(),
                            intent.getData(),
                            intent.getCategories(),
                            "AppsFilter",
                            /* supportWildcards= */ true,
                            null)
                    > 0);
  }
}
