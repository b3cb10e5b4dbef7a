package dev.morula.server.services.appwidget;

import android.content.Context;
import com.android.internal.appwidget.IAppWidgetService;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.StateFile;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageChange;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PackageState;

/** Publishes {@code appwidget}. */
public final class AppWidgetService extends SystemService {
  public AppWidgetService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    StateFile binders = PackageState.open(system.folder(), registry, "appwidget_hosts");
    var widgets = new Widgets(system.context(), new StateFile(system.folder(), "appwidgets"));
    registry.addListener(
        change -> {
          String name = change.packageName();
          if (change instanceof PackageChange.Removed) {
            widgets.delete(it -> it.host.packageName().equals(name) || it.isProvidedBy(name));
          }
        });
    OnDemandBinder.publish(
        Context.APPWIDGET_SERVICE,
        IAppWidgetService.class,
        () ->
            new AppWidgetFacade(widgets, new WidgetProviders(system.context(), registry), binders));

    publishShellCommand("appwidget", line -> setMayBind(binders, line));
  }

  private static int setMayBind(StateFile binders, CommandLine line) {
    String command = line.getNextArgRequired();
    if (!command.matches("(grant|revoke)bind") || !"--package".equals(line.getNextOption())) {
      throw new IllegalArgumentException("usage: appwidget grantbind|revokebind --package PACKAGE");
    }
    String packageName = line.getNextArgRequired();
    binders.edit(
        all -> all.compute(packageName, (_, _) -> command.equals("grantbind") ? "" : null));
    return 0;
  }
}
