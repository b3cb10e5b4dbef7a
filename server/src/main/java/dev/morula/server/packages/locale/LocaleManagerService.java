package dev.morula.server.packages.locale;

import android.app.IGrammaticalInflectionManager;
import android.content.Context;
import android.os.LocaleList;
import android.os.UserHandle;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.OnDemandBinder;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.PackageState;
import dev.morula.server.packages.state.Users;
import dev.morula.server.windows.config.GlobalConfiguration;

/** Publishes per-app languages, and {@code cmd locale}. It starts before the activity manager. */
public final class LocaleManagerService extends SystemService {
  public LocaleManagerService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    var locales = new AppLocales(PackageState.open(system.folder(), registry, "app_locales"));
    var facade =
        new LocaleManagerFacade(locales, registry, getLocalService(GlobalConfiguration.class));
    publishLocalService(AppLocales.class, locales);
    publishBinderService(Context.LOCALE_SERVICE, facade);
    OnDemandBinder.publish(
        Context.GRAMMATICAL_INFLECTION_SERVICE,
        IGrammaticalInflectionManager.class,
        () -> new InflectionFacade(locales, registry));
    publishShellCommand("locale", line -> runCommand(line, facade));
  }

  private static int runCommand(CommandLine line, LocaleManagerFacade facade) {
    String command = line.getNextArgRequired();
    String packageName = line.getNextArgRequired();
    String tags = null;
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      switch (option) {
        case "--user" -> Users.requireSystemUser(line.getNextArgRequired());
        case "--locales" -> tags = line.getNextArg();
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    switch (command) {
      case "set-app-locales" ->
          facade.setApplicationLocales(
              packageName, UserHandle.USER_SYSTEM, LocaleList.forLanguageTags(tags), false);
      case "get-app-locales" ->
          line.getOutPrintWriter()
              .println(
                  "Locales for "
                      + packageName
                      + " for user 0 are ["
                      + facade
                          .getApplicationLocales(packageName, UserHandle.USER_SYSTEM)
                          .toLanguageTags()
                      + "]");
      default -> throw Unsupported.of("cmd locale " + command);
    }
    return 0;
  }
}
