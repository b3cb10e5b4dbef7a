package dev.morula.server.packages.pm;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.ComponentInfo;
import android.content.pm.IPackageManager;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageManager;
import android.content.pm.ParceledListSlice;
import android.content.pm.ProviderInfo;
import android.content.pm.ResolveInfo;
import android.content.pm.ServiceInfo;
import android.os.UserHandle;
import dev.morula.server.packages.parsing.Component;
import dev.morula.server.packages.parsing.ComponentKind;
import dev.morula.server.packages.state.CallersView;
import dev.morula.server.packages.state.InstalledPackage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code package} service's calls that find components. */
final class ComponentCalls extends IPackageManager.Default {
  private final CallersView view;

  ComponentCalls(CallersView view) {
    this.view = view;
  }

  @Override
  public @Nullable ActivityInfo getActivityInfo(ComponentName name, long flags, int userId) {
    return (ActivityInfo) info(ComponentKind.ACTIVITY, name, flags, userId);
  }

  @Override
  public @Nullable ActivityInfo getReceiverInfo(ComponentName name, long flags, int userId) {
    return (ActivityInfo) info(ComponentKind.RECEIVER, name, flags, userId);
  }

  @Override
  public @Nullable ServiceInfo getServiceInfo(ComponentName name, long flags, int userId) {
    return (ServiceInfo) info(ComponentKind.SERVICE, name, flags, userId);
  }

  @Override
  public @Nullable ProviderInfo getProviderInfo(ComponentName name, long flags, int userId) {
    return (ProviderInfo) info(ComponentKind.PROVIDER, name, flags, userId);
  }

  @Override
  public @Nullable InstrumentationInfo getInstrumentationInfoAsUser(
      ComponentName name, int flags, int userId) {
    return instrumentations(flags, userId)
        .filter(info -> name.equals(new ComponentName(info.packageName, info.name)))
        .findFirst()
        .orElse(null);
  }

  @Override
  public ParceledListSlice<InstrumentationInfo> queryInstrumentationAsUser(
      @Nullable String target, int flags, int userId) {
    return CallersView.slice(
        instrumentations(flags, userId)
            .filter(info -> target == null || target.equals(info.targetPackage)));
  }

  @Override
  public PackageManager.@Nullable Property getPropertyAsUser(
      String property, String packageName, @Nullable String className, int userId) {
    InstalledPackage installed = view.find(packageName, 0, userId);
    if (installed == null) {
      return null;
    }
    if (className == null) {
      return installed.apk().manifest().getProperties().get(property);
    }
    for (ComponentKind kind : ComponentKind.values()) {
      Component component = installed.apk().component(kind, className);
      if (component != null) {
        return component.declared().getProperties().get(property);
      }
    }
    return null;
  }

  @Override
  public @Nullable ResolveInfo resolveIntent(
      Intent intent, @Nullable String type, long flags, int userId) {
    return view.packages(userId)
        .resolver()
        .chooseActivity(
            intent, type, query(ComponentKind.ACTIVITY, intent, type, flags, userId).toList());
  }

  @Override
  public @Nullable ResolveInfo resolveService(
      Intent intent, @Nullable String type, long flags, int userId) {
    return query(ComponentKind.SERVICE, intent, type, flags, userId).findFirst().orElse(null);
  }

  @Override
  public @Nullable ProviderInfo resolveContentProvider(String authority, long flags, int userId) {
    ProviderInfo provider = view.packages(userId).provider(authority, flags);
    return provider != null && view.visible().covers(provider.packageName) ? provider : null;
  }

  @Override
  public ParceledListSlice<ResolveInfo> queryIntentActivities(
      Intent intent, @Nullable String type, long flags, int userId) {
    return CallersView.slice(query(ComponentKind.ACTIVITY, intent, type, flags, userId));
  }

  /** The matches of the specific intents come first, and the caller itself is left out. */
  @Override
  public ParceledListSlice<ResolveInfo> queryIntentActivityOptions(
      @Nullable ComponentName caller,
      Intent @Nullable [] specifics,
      String @Nullable [] specificTypes,
      Intent intent,
      @Nullable String type,
      long flags,
      int userId) {
    Map<ComponentName, ResolveInfo> options = new LinkedHashMap<>();
    for (int i = 0; specifics != null && i < specifics.length; i++) {
      ResolveInfo match =
          specifics[i] == null
              ? null
              : resolveIntent(
                  specifics[i], specificTypes == null ? null : specificTypes[i], flags, userId);
      if (match != null) {
        match.specificIndex = i;
        options.putIfAbsent(match.activityInfo.getComponentName(), match);
      }
    }
    query(ComponentKind.ACTIVITY, intent, type, flags, userId)
        .forEach(match -> options.putIfAbsent(match.activityInfo.getComponentName(), match));
    options.remove(caller);
    return CallersView.slice(options.values().stream());
  }

  @Override
  public ParceledListSlice<ResolveInfo> queryIntentReceivers(
      Intent intent, @Nullable String type, long flags, int userId) {
    return CallersView.slice(query(ComponentKind.RECEIVER, intent, type, flags, userId));
  }

  @Override
  public ParceledListSlice<ResolveInfo> queryIntentServices(
      Intent intent, @Nullable String type, long flags, int userId) {
    return CallersView.slice(query(ComponentKind.SERVICE, intent, type, flags, userId));
  }

  @Override
  public ParceledListSlice<ResolveInfo> queryIntentContentProviders(
      Intent intent, @Nullable String type, long flags, int userId) {
    return CallersView.slice(query(ComponentKind.PROVIDER, intent, type, flags, userId));
  }

  @Override
  public ParceledListSlice<ProviderInfo> queryContentProviders(
      @Nullable String processName, int uid, long flags, @Nullable String metaDataKey) {
    return CallersView.slice(
        view.all(flags, UserHandle.getCallingUserId())
            .flatMap(
                installed ->
                    installed.apk().components(ComponentKind.PROVIDER).stream()
                        .filter(
                            provider ->
                                installed.matches(provider.template(), flags)
                                    && (metaDataKey == null
                                        || provider
                                            .declared()
                                            .getMetaData()
                                            .containsKey(metaDataKey)))
                        .map(provider -> (ProviderInfo) installed.componentInfo(provider, flags)))
            .filter(
                provider ->
                    processName == null
                        || (processName.equals(provider.processName)
                            && provider.applicationInfo.uid == uid)));
  }

  private @Nullable ComponentInfo info(
      ComponentKind kind, ComponentName name, long flags, int userId) {
    return view.visible().covers(name.getPackageName())
        ? view.packages(userId).componentInfo(kind, name, flags)
        : null;
  }

  private Stream<ResolveInfo> query(
      ComponentKind kind, Intent intent, @Nullable String type, long flags, int userId) {
    return view.packages(userId).resolver().query(kind, intent, type, flags).stream()
        .filter(view.visible()::covers);
  }

  private Stream<InstrumentationInfo> instrumentations(int flags, int userId) {
    return view.all(0, userId)
        .filter(installed -> !installed.apk().manifest().getInstrumentations().isEmpty())
        .flatMap(
            installed ->
                Stream.of(
                    installed.packageInfo(flags | PackageManager.GET_INSTRUMENTATION)
                        .instrumentation));
  }
}
