package dev.morula.server.packages.state;

import static java.util.Objects.requireNonNull;

import android.content.pm.ActivityInfo;
import android.content.pm.ApplicationInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.pm.ServiceInfo;
import android.content.pm.SigningDetails;
import android.content.pm.SigningInfo;
import android.os.UserHandle;
import com.android.internal.pm.parsing.PackageInfoCommonUtils;
import dev.morula.server.packages.parsing.Component;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.parsing.NativeLibraries;
import dev.morula.server.packages.parsing.ParsedApk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A package as one user has it: its APK seen through its setting. Every info that it returns is
 * new.
 */
public record InstalledPackage(ParsedApk apk, PackageSetting setting, Viewpoint viewpoint) {
  public String name() {
    return setting.name();
  }

  public int uid() {
    return UserHandle.getUid(viewpoint.userId(), setting.appId());
  }

  public UserState state() {
    return setting.stateOf(viewpoint.userId());
  }

  public boolean isSystem() {
    return setting.codeFolder() == null;
  }

  public boolean isEnabled() {
    return isEnabled(UserState.APPLICATION, apk.manifest().isEnabled());
  }

  private boolean isEnabled(String className, boolean inManifest) {
    int state = state().enabledState(className);
    return state == PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
        ? inManifest
        : state == PackageManager.COMPONENT_ENABLED_STATE_ENABLED;
  }

  boolean matches(long flags) {
    return (isSystem() || (flags & PackageManager.MATCH_SYSTEM_ONLY) == 0)
        && (state().installed() || (flags & PackageManager.MATCH_KNOWN_PACKAGES) != 0);
  }

  public boolean matches(ComponentInfo component, long flags) {
    return matches(flags)
        && (isSystem() || !viewpoint.safeMode())
        && viewpoint.admits(component, flags)
        && ((flags & PackageManager.MATCH_DISABLED_COMPONENTS) != 0
            || (isEnabled() && isEnabled(component.name, component.enabled)));
  }

  public boolean requests(String permission) {
    return apk.manifest().getRequestedPermissions().contains(permission);
  }

  /** Whether the two have one signer, as signature permissions and shared uids demand. */
  public boolean isSignedLike(InstalledPackage other) {
    if (isSystem() || other.isSystem()) {
      return isSystem() && other.isSystem();
    }
    SigningDetails ours = apk.signing();
    SigningDetails theirs = other.apk.signing();
    return ours.hasAncestorOrSelf(theirs) || theirs.hasAncestor(ours);
  }

  public InstalledPackage with(PackageSetting changed) {
    return new InstalledPackage(apk, changed, viewpoint);
  }

  public ApplicationInfo applicationInfo(long flags) {
    ApplicationInfo info = apk.newApplicationInfo();
    info.uid = uid();
    info.flags &= ~(ApplicationInfo.FLAG_INSTALLED | ApplicationInfo.FLAG_STOPPED);
    info.flags |=
        (state().installed() ? ApplicationInfo.FLAG_INSTALLED : 0)
            | (state().stopped() ? ApplicationInfo.FLAG_STOPPED : 0);
    info.enabled = isEnabled();
    info.enabledSetting = state().enabledState(UserState.APPLICATION);
    info.credentialProtectedDataDir =
        viewpoint.installer().credentialProtected(viewpoint.userId()).resolve(name()).toString();
    info.deviceProtectedDataDir =
        viewpoint.installer().deviceProtected(viewpoint.userId()).resolve(name()).toString();
    info.dataDir =
        info.isDefaultToDeviceProtectedStorage()
            ? info.deviceProtectedDataDir
            : info.credentialProtectedDataDir;
    info.nativeLibraryDir =
        NativeLibraries.folderIn(Path.of(info.sourceDir).resolveSibling("")).toString();
    info.primaryCpuAbi = apk.manifest().getPrimaryCpuAbi();
    info.seInfo = isSystem() ? "platform" : "default";
    if ((flags & PackageManager.GET_META_DATA) == 0) {
      info.metaData = null;
    }
    return info;
  }

  public ComponentInfo componentInfo(Component component, long flags) {
    ComponentInfo info = component.kind().copy(component.template());
    info.applicationInfo = applicationInfo(flags);
    if ((flags & PackageManager.GET_META_DATA) == 0) {
      info.metaData = null;
    }
    return info;
  }

  /** Everything but the grant flags, which depend on other packages. */
  public PackageInfo packageInfo(long flags) {
    PackageInfo info =
        requireNonNull(
            PackageInfoCommonUtils.generate(
                apk.manifest(), flags | ParsedApk.ANY_DIRECT_BOOT, UserHandle.USER_SYSTEM));
    ApplicationInfo application = applicationInfo(flags);
    info.applicationInfo = application;
    info.firstInstallTime = setting.firstInstallTime();
    info.lastUpdateTime = setting.lastUpdateTime();
    info.activities =
        matching(ComponentKind.ACTIVITY, info.activities, application, flags, ActivityInfo[]::new);
    info.receivers =
        matching(ComponentKind.RECEIVER, info.receivers, application, flags, ActivityInfo[]::new);
    info.services =
        matching(ComponentKind.SERVICE, info.services, application, flags, ServiceInfo[]::new);
    info.providers =
        matching(ComponentKind.PROVIDER, info.providers, application, flags, ProviderInfo[]::new);
    if (info.instrumentation != null) {
      for (InstrumentationInfo instrumentation : info.instrumentation) {
        instrumentation.dataDir = application.dataDir;
        instrumentation.credentialProtectedDataDir = application.credentialProtectedDataDir;
        instrumentation.deviceProtectedDataDir = application.deviceProtectedDataDir;
        instrumentation.nativeLibraryDir = application.nativeLibraryDir;
        instrumentation.primaryCpuAbi = application.primaryCpuAbi;
      }
    }
    if ((flags & PackageManager.GET_SIGNATURES) != 0) {
      SigningDetails signing = apk.signing();
      // For compatibility, a package whose key was rotated shows its first certificate.
      info.signatures =
          signing.hasPastSigningCertificates()
              ? Arrays.copyOf(signing.getPastSigningCertificates(), 1)
              : signing.getSignatures();
    }
    if ((flags & PackageManager.GET_SIGNING_CERTIFICATES) != 0 && apk.signing().hasSignatures()) {
      info.signingInfo = new SigningInfo(apk.signing());
    }
    return info;
  }

  private <T extends ComponentInfo> T @Nullable [] matching(
      ComponentKind kind,
      T @Nullable [] infos,
      ApplicationInfo application,
      long flags,
      IntFunction<T[]> newArray) {
    if (infos == null) {
      return null;
    }
    List<T> kept = new ArrayList<>();
    for (T info : infos) {
      if (apk.component(kind, info.name) != null
          && matches(
              info,
              (flags & ParsedApk.ANY_DIRECT_BOOT) == 0
                  ? flags | ParsedApk.ANY_DIRECT_BOOT
                  : flags)) {
        info.applicationInfo = application;
        kept.add(info);
      }
    }
    return kept.isEmpty() ? null : kept.toArray(newArray);
  }
}
