package dev.morula.server.tools.automation;

import android.app.ActivityManager;
import android.content.ContentResolver;
import android.content.res.Configuration;
import android.os.Binder;
import android.provider.Settings;
import dev.morula.server.apps.process.ErrorReports;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.UnsupportedCounts;
import dev.morula.server.hardware.battery.Battery;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.services.clipboard.Clipboard;
import dev.morula.server.windows.config.GlobalConfiguration;
import java.util.Comparator;
import java.util.List;

/** {@code cmd viewer}: what the viewer's page shows beside the overview, as JSON. */
record ViewerCommand(
    SystemContext system,
    GlobalConfiguration configuration,
    PackageRegistry registry,
    Battery battery,
    Clipboard clipboard,
    ErrorReports errors,
    UnsupportedCounts unsupported,
    ViewTrees views)
    implements ShellCommand {
  record Controls(
      int battery,
      boolean plugged,
      boolean airplaneMode,
      boolean location,
      String locale,
      float fontScale) {}

  /** It is named by all the packages that share its uid. */
  record App(int uid, String name, boolean system) {}

  record Missing(int uid, String what, int count) {}

  /** {@code clip} is the serial of the clipboard's text, which is too long to send at each look. */
  record State(
      Controls controls,
      int clip,
      List<App> apps,
      List<ErrorReports.Hang> hangs,
      List<Missing> missing) {}

  @Override
  public int run(CommandLine line) throws InterruptedException {
    Object answer =
        switch (line.getNextArgRequired()) {
          case "state" -> Binder.withCleanCallingIdentity(this::state);
          case "clip" -> clipboard.text();
          case "views" -> views.of(Integer.parseInt(line.getNextArgRequired()));
          default ->
              throw new IllegalArgumentException("usage: cmd viewer state|clip|views DISPLAY");
        };
    line.getOutPrintWriter().println(RecordJson.of(answer));
    return 0;
  }

  private State state() {
    return new State(
        controls(),
        clipboard.text().serial(),
        apps(),
        system.loop().call(errors::pastHangs),
        unsupported.byUse().entrySet().stream()
            .map(
                entry -> new Missing(entry.getKey().uid(), entry.getKey().what(), entry.getValue()))
            .sorted(Comparator.comparingInt(Missing::uid).thenComparing(Missing::what))
            .toList());
  }

  @SuppressWarnings("deprecation")
  private Controls controls() {
    ContentResolver settings = system.context().getContentResolver();
    Configuration now = configuration.get();
    return new Controls(
        battery.state().level(),
        battery.state().isPlugged(),
        Settings.Global.getInt(settings, Settings.Global.AIRPLANE_MODE_ON, 0) != 0,
        Settings.Secure.getInt(
                settings, Settings.Secure.LOCATION_MODE, Settings.Secure.LOCATION_MODE_ON)
            != Settings.Secure.LOCATION_MODE_OFF,
        now.getLocales().get(0).toLanguageTag(),
        now.fontScale);
  }

  private List<App> apps() {
    Packages packages = registry.snapshot().of(ActivityManager.getCurrentUser());
    return packages.applications().stream()
        .map(
            app ->
                new App(
                    app.uid, String.join(", ", packages.namesForUid(app.uid)), app.isSystemApp()))
        .distinct()
        .sorted(Comparator.comparing(App::name))
        .toList();
  }
}
