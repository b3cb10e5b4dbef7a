package dev.morula.server.services.appwidget;

import static java.util.Objects.requireNonNullElse;

import android.Manifest;
import android.app.PendingIntent;
import android.appwidget.AppWidgetManager;
import android.appwidget.AppWidgetProviderInfo;
import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.ParceledListSlice;
import android.os.Binder;
import android.os.Bundle;
import android.widget.RemoteViews;
import com.android.internal.appwidget.IAppWidgetHost;
import com.android.internal.appwidget.IAppWidgetService;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.server.core.Caller;
import dev.morula.server.core.StateFile;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.packages.state.Visibility;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code appwidget} service. */
@Facade
@Ignores(
    reason = "The launcher hosts no widgets, so there is none to pin or preview",
    methods = {
      "isRequestPinAppWidgetSupported",
      "requestPinAppWidget",
      "getWidgetPreview",
      "removeWidgetPreview",
      "updateAppWidgetProviderInfo"
    })
@Lacks(feature = "widgets' previews", methods = "setWidgetPreview")
@Ignores(
    reason = "Hints for statistics and for fewer broadcasts",
    methods = {"notifyProviderInheritance", "noteAppWidgetTapped", "setAppWidgetHidden"})
@SuppressWarnings("rawtypes")
final class AppWidgetFacade extends IAppWidgetService.Default {

  private final Widgets widgets;
  private final WidgetProviders providers;
  private final StateFile binders;

  /** The binders are the packages that the user has allowed to bind. */
  AppWidgetFacade(Widgets widgets, WidgetProviders providers, StateFile binders) {
    this.widgets = widgets;
    this.providers = providers;
    this.binders = binders;
  }

  @Override
  public ParceledListSlice getInstalledProvidersForProfile(
      int categories, int userId, @Nullable String packageName) {
    Visibility visible = providers.registry().visibleTo(Caller.current().uid());
    return new ParceledListSlice<>(
        providers.of(packageName).stream()
            .filter(
                it ->
                    (it.widgetCategory & categories) != 0
                        && visible.covers(it.provider.getPackageName()))
            .toList());
  }

  @Override
  public ParceledListSlice startListening(
      IAppWidgetHost callbacks, String caller, int hostId, int[] ids) {
    widgets.listen(host(caller, hostId), callbacks);
    return ParceledListSlice.emptyList();
  }

  @Override
  public void stopListening(String caller, int hostId) {
    widgets.listen(host(caller, hostId), null);
  }

  @Override
  public int allocateAppWidgetId(String caller, int hostId) {
    return widgets.allocate(host(caller, hostId));
  }

  @Override
  public int[] getAppWidgetIdsForHost(String caller, int hostId) {
    return idsOf(it -> it.host.equals(host(caller, hostId)));
  }

  @Override
  public int[] getAppWidgetIds(ComponentName provider) {
    return idsOf(it -> provider.equals(it.provider) && isCallers(it));
  }

  @Override
  public void deleteAppWidgetId(String caller, int id) {
    widgets.delete(it -> it.id == id && isCallers(it));
  }

  @Override
  public void deleteHost(String caller, int hostId) {
    widgets.delete(it -> it.host.equals(host(caller, hostId)));
  }

  @Override
  public void deleteAllHosts() {
    widgets.delete(it -> ownPackages().contains(it.host.packageName()));
  }

  @Override
  public boolean hasBindAppWidgetPermission(String packageName, int userId) {
    return binders.values().containsKey(packageName);
  }

  @Override
  public void setBindAppWidgetPermission(String packageName, int userId, boolean allowed) {
    permissions()
        .enforce(
            Manifest.permission.MODIFY_APPWIDGET_BIND_PERMISSIONS,
            Caller.current(),
            "setBindAppWidgetPermission");
    binders.edit(all -> all.compute(packageName, (_, _) -> allowed ? "" : null));
  }

  @Override
  public boolean bindAppWidgetId(
      String caller, int id, int userId, ComponentName provider, @Nullable Bundle options) {
    boolean anyHost =
        permissions().isGranted(Manifest.permission.BIND_APPWIDGET, Caller.current().uid());
    boolean allowed = anyHost || ownPackages().stream().anyMatch(binders.values()::containsKey);
    List<Widgets.Widget> free =
        widgets.matching(it -> it.id == id && it.provider == null && (anyHost || isCallers(it)));
    if (!allowed || free.isEmpty() || providers.find(provider) == null) {
      return false;
    }
    free.getFirst().options = requireNonNullElse(options, new Bundle());
    widgets.bind(free.getFirst(), provider);
    return true;
  }

  @Override
  public @Nullable AppWidgetProviderInfo getAppWidgetInfo(String caller, int id) {
    return own(id).findAny().map(it -> it.provider).map(providers::find).orElse(null);
  }

  @Override
  public @Nullable RemoteViews getAppWidgetViews(String caller, int id) {
    return own(id).findAny().map(it -> it.views).orElse(null);
  }

  @Override
  public Bundle getAppWidgetOptions(String caller, int id) {
    return own(id).findAny().map(it -> it.options).orElse(Bundle.EMPTY);
  }

  @Override
  public void updateAppWidgetOptions(String caller, int id, Bundle changes) {
    own(id)
        .forEach(
            widget -> {
              var options = new Bundle(widget.options);
              options.putAll(changes);
              widget.options = options;
              widgets.tellProvider(widget, AppWidgetManager.ACTION_APPWIDGET_OPTIONS_CHANGED);
            });
  }

  @Override
  public void updateAppWidgetIds(String caller, int @Nullable [] ids, @Nullable RemoteViews views) {
    own(ids).forEach(widget -> widgets.update(widget, views));
  }

  @Override
  public void updateAppWidgetProvider(ComponentName provider, @Nullable RemoteViews views) {
    updateAppWidgetIds(provider.getPackageName(), getAppWidgetIds(provider), views);
  }

  @Override
  public void partiallyUpdateAppWidgetIds(
      String caller, int @Nullable [] ids, RemoteViews changes) {
    own(ids)
        .forEach(
            widget -> {
              RemoteViews views = widget.views;
              if (views != null) {
                views.mergeRemoteViews(changes);
                widgets.update(widget, views);
              }
            });
  }

  @Override
  public void notifyAppWidgetViewDataChanged(String caller, int @Nullable [] ids, int viewId) {
    own(ids)
        .forEach(
            widget -> widgets.tellHost(widget, host -> host.viewDataChanged(widget.id, viewId)));
  }

  @Override
  public @Nullable IntentSender createAppWidgetConfigIntentSender(
      String caller, int id, int flags) {
    AppWidgetProviderInfo info = getAppWidgetInfo(caller, id);
    if (info == null) {
      throw new IllegalArgumentException("Bad widget id " + id);
    }
    Intent configure =
        new Intent(AppWidgetManager.ACTION_APPWIDGET_CONFIGURE)
            .setComponent(info.configure)
            .putExtra(AppWidgetManager.EXTRA_APPWIDGET_ID, id);
    return Binder.withCleanCallingIdentity(
        () ->
            PendingIntent.getActivity(
                    providers.context(),
                    id,
                    configure,
                    PendingIntent.FLAG_IMMUTABLE | PendingIntent.FLAG_CANCEL_CURRENT)
                .getIntentSender());
  }

  @Override
  public int getMaxBitmapMemory() {
    return Integer.MAX_VALUE;
  }

  private Widgets.Host host(String caller, int hostId) {
    providers.registry().snapshot().enforceOwner(Caller.current().uid(), caller);
    return new Widgets.Host(caller, hostId);
  }

  /** Of these widgets, those that the caller hosts or provides. */
  private Stream<Widgets.Widget> own(int @Nullable ... ids) {
    return widgets
        .matching(
            it -> ids != null && IntStream.of(ids).anyMatch(id -> id == it.id) && isCallers(it))
        .stream();
  }

  private boolean isCallers(Widgets.Widget widget) {
    return ownPackages().stream()
        .anyMatch(name -> widget.host.packageName().equals(name) || widget.isProvidedBy(name));
  }

  private int[] idsOf(Predicate<Widgets.Widget> which) {
    return widgets.matching(which).stream().mapToInt(it -> it.id).toArray();
  }

  private List<String> ownPackages() {
    return providers.registry().snapshot().namesForUid(Caller.current().uid());
  }

  private Permissions permissions() {
    return providers.registry().snapshot().permissions();
  }
}
