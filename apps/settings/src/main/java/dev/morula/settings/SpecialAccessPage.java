package dev.morula.settings;

import static java.util.Objects.requireNonNullElse;

import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.provider.Settings;
import com.android.settings.R;

/** The kinds of {@link SpecialAccess}; the apps that want one; or one app's switch for it. */
public final class SpecialAccessPage extends Page {
  @Override
  void fill() {
    SpecialAccess.of(getIntent().getAction())
        .ifPresentOrElse(
            this::fillWith,
            () -> {
              group(0);
              for (SpecialAccess access : SpecialAccess.values()) {
                row(access.title)
                    .opens(new Intent(this, SpecialAccessPage.class).setAction(access.action));
              }
            });
  }

  private void fillWith(SpecialAccess access) {
    heading(access.title);
    ComponentName listener =
        ComponentName.unflattenFromString(
            requireNonNullElse(
                getIntent().getStringExtra(Settings.EXTRA_NOTIFICATION_LISTENER_COMPONENT_NAME),
                ""));
    String named = listener != null ? listener.getPackageName() : namedPackage();
    // From Android 11, an app cannot lead the user straight to its own switch for overlays.
    if (named != null
        && (access != SpecialAccess.OVERLAY || getPackageName().equals(getLaunchedFromPackage()))) {
      header(named).ifPresent(app -> addSwitch(access, app));
      return;
    }
    group(0);
    for (ApplicationInfo app : apps(app -> access.concerns(this, app))) {
      row(app)
          .summary(getText(access.isHeld(this, app) ? R.string.allowed : R.string.not_allowed))
          .opens(about(app, SpecialAccessPage.class).setAction(access.action));
    }
    orElse(R.string.no_app_asks);
  }

  private void addSwitch(SpecialAccess access, ApplicationInfo app) {
    if (!access.concerns(this, app)) {
      row(access.label).summary(getText(R.string.not_requested)).show();
      return;
    }
    boolean held = access.isHeld(this, app);
    if (access == SpecialAccess.INSTALLS || access == SpecialAccess.ALARMS) {
      setResult(held ? RESULT_OK : RESULT_CANCELED);
    }
    row(access.label)
        .toggle(
            held,
            on -> {
              if (on
                  && (access == SpecialAccess.LISTENER || access == SpecialAccess.DO_NOT_DISTURB)) {
                boolean listens = access == SpecialAccess.LISTENER;
                confirm(
                    getString(
                        listens ? R.string.listener_question : R.string.dnd_question,
                        app.loadLabel(getPackageManager())),
                    listens ? R.string.listener_warning : R.string.dnd_warning,
                    R.string.allow,
                    R.string.deny,
                    () -> access.set(this, app, true));
              } else {
                access.set(this, app, on);
              }
            });
  }
}
