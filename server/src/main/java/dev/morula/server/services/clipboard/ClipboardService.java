package dev.morula.server.services.clipboard;

import android.Manifest;
import android.content.ComponentName;
import android.content.Context;
import android.os.Binder;
import android.provider.Settings;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.apps.process.ProcessList;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.SystemService;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.List;
import java.util.function.IntPredicate;

/** Publishes the {@code clipboard} service. */
public final class ClipboardService extends SystemService {
  public ClipboardService(SystemContext system) {
    super(system);
  }

  @Override
  public void onStart() {
    ProcessList processes = getLocalService(ProcessList.class);
    PackageRegistry registry = getLocalService(PackageRegistry.class);
    IntPredicate mayRead =
        uid ->
            registry
                    .snapshot()
                    .permissions()
                    .isGranted(Manifest.permission.READ_CLIPBOARD_IN_BACKGROUND, uid)
                || system.loop().call(() -> processes.importanceOfUid(uid) == Importance.TOP)
                || isTheKeyboard(registry.snapshot().namesForUid(uid));
    var clips = new ClipboardFacade(mayRead);
    var clipboard = new Clipboard(clips);
    publishBinderService(Context.CLIPBOARD_SERVICE, clips);
    publishLocalService(Clipboard.class, clipboard);
    publishShellCommand(Context.CLIPBOARD_SERVICE, clipboard::run);
  }

  private boolean isTheKeyboard(List<String> packages) {
    String id =
        Binder.withCleanCallingIdentity(
            () ->
                Settings.Secure.getString(
                    system.context().getContentResolver(), Settings.Secure.DEFAULT_INPUT_METHOD));
    ComponentName keyboard = id == null ? null : ComponentName.unflattenFromString(id);
    return keyboard != null && packages.contains(keyboard.getPackageName());
  }
}
