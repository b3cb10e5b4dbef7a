package dev.morula.server.packages.parsing;

import static java.util.Objects.requireNonNull;

import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import android.content.pm.SharedLibraryInfo;
import android.content.pm.SigningDetails;
import android.content.pm.parsing.result.ParseResult;
import android.content.pm.parsing.result.ParseTypeImpl;
import android.os.UserHandle;
import com.android.internal.pm.parsing.PackageInfoCommonUtils;
import com.android.internal.pm.parsing.pkg.PackageImpl;
import com.android.internal.pm.parsing.pkg.ParsedPackage;
import com.android.internal.pm.pkg.component.ParsedMainComponent;
import com.android.internal.pm.pkg.parsing.ParsingPackageUtils;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a package's APKs declare, indexed for look-up. It never changes. */
public final class ParsedApk {
  public static final String PLATFORM = "android";

  public static final long ANY_DIRECT_BOOT =
      PackageManager.MATCH_DIRECT_BOOT_AWARE | PackageManager.MATCH_DIRECT_BOOT_UNAWARE;
  private static final long EVERYTHING =
      ANY_DIRECT_BOOT
          | PackageManager.GET_ACTIVITIES
          | PackageManager.GET_RECEIVERS
          | PackageManager.GET_SERVICES
          | PackageManager.GET_PROVIDERS
          | PackageManager.GET_INSTRUMENTATION
          | PackageManager.GET_PERMISSIONS
          | PackageManager.GET_URI_PERMISSION_PATTERNS
          | PackageManager.GET_META_DATA;

  private final PackageImpl manifest;
  private final ApplicationInfo application;
  private final Map<ComponentKind, Map<String, Component>> components =
      new EnumMap<>(ComponentKind.class);
  private final Map<String, PermissionInfo> permissions = new HashMap<>();
  private final Set<String> protectedBroadcasts;
  private volatile @Nullable SigningDetails signing;

  public ParsedApk(PackageImpl manifest, List<SharedLibraryInfo> libraries) {
    this.manifest = manifest;
    PackageInfo all =
        requireNonNull(
            PackageInfoCommonUtils.generate(manifest, EVERYTHING, UserHandle.USER_SYSTEM));
    application = all.applicationInfo;
    if (!libraries.isEmpty()) {
      all.applicationInfo.sharedLibraryInfos = libraries;
      all.applicationInfo.sharedLibraryFiles =
          libraries.stream().map(SharedLibraryInfo::getPath).toArray(String[]::new);
    }
    for (ComponentKind kind : ComponentKind.values()) {
      components.put(kind, index(kind, all));
    }
    if (all.permissions != null) {
      for (PermissionInfo permission : all.permissions) {
        permissions.put(permission.name, permission);
      }
    }
    protectedBroadcasts = new HashSet<>(manifest.getProtectedBroadcasts());
  }

  private Map<String, Component> index(ComponentKind kind, PackageInfo all) {
    ComponentInfo[] infos = kind.infosIn(all);
    // The platform's receivers, services and providers are classes of AOSP's own system_server.
    if (infos == null || (kind != ComponentKind.ACTIVITY && name().equals(PLATFORM))) {
      return Map.of();
    }
    Map<String, ComponentInfo> templates = new HashMap<>();
    for (ComponentInfo info : infos) {
      templates.putIfAbsent(info.name, info);
    }
    Map<String, Component> byClass = new LinkedHashMap<>();
    for (ParsedMainComponent declared : kind.declaredIn(manifest)) {
      ComponentInfo template = templates.get(declared.getName());
      if (template != null) {
        byClass.putIfAbsent(template.name, new Component(kind, declared, template));
      }
    }
    return byClass;
  }

  public String name() {
    return manifest.getPackageName();
  }

  public PackageImpl manifest() {
    return manifest;
  }

  public ApplicationInfo newApplicationInfo() {
    return new ApplicationInfo(application);
  }

  public Collection<Component> components(ComponentKind kind) {
    return requireNonNull(components.get(kind)).values();
  }

  public @Nullable Component component(ComponentKind kind, String className) {
    return requireNonNull(components.get(kind)).get(className);
  }

  public boolean declares(String className) {
    return components.values().stream().anyMatch(byClass -> byClass.containsKey(className));
  }

  /** The permissions that this package defines, by name. */
  public Map<String, PermissionInfo> permissions() {
    return permissions;
  }

  public boolean protects(String action) {
    return protectedBroadcasts.contains(action);
  }

  /** Checks the signatures against the content, as an install does. */
  public void verify() throws PackageManagerException {
    signing = PackageManagerException.resultOf(collectSigners(/* skipVerify= */ false));
  }

  /** Who signed the package. Read on first use, because certificates would slow the boot. */
  public SigningDetails signing() {
    SigningDetails known = signing;
    if (known == null) {
      ParseResult<SigningDetails> result = collectSigners(/* skipVerify= */ true);
      known = result.isError() ? SigningDetails.UNKNOWN : result.getResult();
      signing = known;
    }
    return known;
  }

  private ParseResult<SigningDetails> collectSigners(boolean skipVerify) {
    return ParsingPackageUtils.getSigningDetails(
        ParseTypeImpl.forParsingWithoutPlatformCompat(), (ParsedPackage) manifest, skipVerify);
  }
}
