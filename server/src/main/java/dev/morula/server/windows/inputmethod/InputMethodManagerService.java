package dev.morula.server.windows.inputmethod;

import android.content.Context;
import android.provider.Settings;
import dev.morula.server.core.Loop;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.windows.config.SettingsWatch;
import dev.morula.server.windows.input.TextInput;
import dev.morula.server.windows.window.SoftInput;
import dev.morula.server.windows.window.WindowManagerService;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;

/** Publishes {@code input_method}, and follows the settings that choose a keyboard. */
public final class InputMethodManagerService extends SystemService {
  private final KeyboardApps apps;
  private final PackageRegistry registry;
  private final SoftInput softInput;
  private final InputMethods methods;

  public InputMethodManagerService(SystemContext system) {
    super(system);
    registry = getLocalService(PackageRegistry.class);
    softInput = getLocalService(SoftInput.class);
    WindowManagerService windows = getLocalService(WindowManagerService.class);
    apps = new KeyboardApps(system.context(), registry);
    methods =
        new InputMethods(
            system.loop(),
            softInput,
            (id, owner) ->
                new KeyboardConnection(
                    id,
                    system,
                    windows,
                    new PrivilegedOperationsFacade(system.loop(), owner, apps, id),
                    owner));
  }

  @Override
  public void onStart() {
    Loop loop = system.loop();
    loop.run(() -> softInput.setListener(methods));
    getLocalService(TextInput.class)
        .setCommitter(text -> loop.call(() -> Optional.ofNullable(methods.commitText(text))));
    getLocalService(TextInput.class).setInputTypeSource(() -> loop.call(methods::inputType));
    publishShellCommand(
        Context.INPUT_METHOD_SERVICE,
        line -> {
          int status = apps.run(line);
          loop.run(this::readSettings);
          return status;
        });
    publishDump(
        Context.INPUT_METHOD_SERVICE,
        (out, _) -> {
          var text = new StringWriter();
          loop.run(() -> methods.dump(new PrintWriter(text)));
          out.print(text);
        });
    publishBinderService(
        Context.INPUT_METHOD_SERVICE, new InputMethodManagerFacade(loop, methods, apps, softInput));
  }

  @Override
  public void onBootPhase(int phase) {
    if (phase == PHASE_THIRD_PARTY_APPS_CAN_START) {
      SettingsWatch.follow(
          system,
          this::readSettings,
          Settings.Secure.getUriFor(Settings.Secure.DEFAULT_INPUT_METHOD),
          Settings.Secure.getUriFor(Settings.Secure.ENABLED_INPUT_METHODS),
          Settings.Secure.getUriFor(Settings.Secure.SHOW_IME_WITH_HARD_KEYBOARD));
      registry.addListener(_ -> system.loop().post(this::readSettings));
    }
  }

  private void readSettings() {
    methods.choose(
        apps.selectedId(),
        Settings.Secure.getInt(
                system.context().getContentResolver(),
                Settings.Secure.SHOW_IME_WITH_HARD_KEYBOARD,
                1)
            != 0);
  }
}
