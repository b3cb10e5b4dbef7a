package dev.morula.server.packages.install;

import android.Manifest;
import android.content.Context;
import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.IPackageInstaller;
import android.content.pm.IPackageInstallerCallback;
import android.content.pm.PackageInstaller.SessionInfo;
import android.content.pm.PackageInstaller.SessionParams;
import android.content.pm.PackageManager;
import android.content.pm.ParceledListSlice;
import android.content.pm.VersionedPackage;
import android.graphics.Bitmap;
import android.net.Uri;
import android.os.Binder;
import android.util.ExceptionUtils;
import android.util.Slog;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Refuses;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.parsing.PackageManagerException;
import dev.morula.server.packages.state.CallersView;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.packages.state.Permissions;
import dev.morula.server.packages.state.Visibility;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Installs and uninstalls for apps. Unless an app is privileged, the user is asked first. */
@Facade
@Empty(reason = "No session is staged", methods = "getStagedSessions")
@Refuses(
    reason = "This needs android.permission.INSTALL_PACKAGES",
    unless = Manifest.permission.INSTALL_PACKAGES,
    methods = {
      "installExistingPackage",
      "installPackageArchived",
      "requestUnarchive",
      "reportUnarchivalStatus"
    })
@Refuses(
    reason = "This needs android.permission.DELETE_PACKAGES",
    unless = Manifest.permission.DELETE_PACKAGES,
    methods = {"uninstallExistingPackage", "requestArchive"})
public final class PackageInstallerFacade extends IPackageInstaller.Default {
  /** AOSP's {@code PackageInstallerService.MAX_ACTIVE_SESSIONS_NO_PERMISSION}. */
  private static final int MAX_SESSIONS_PER_APP = 50;

  private final PackageRegistry registry;
  private final PackageInstaller installer;
  private final Context context;
  private final Map<Integer, AppInstallSession> sessions = new ConcurrentHashMap<>();
  private final Callbacks<IPackageInstallerCallback> callbacks = new Callbacks<>();

  public PackageInstallerFacade(
      PackageRegistry registry, PackageInstaller installer, Context context) {
    this.registry = registry;
    this.installer = installer;
    this.context = context;
  }

  @Override
  public int createSession(
      SessionParams params, String installerName, @Nullable String tag, int userId) {
    Caller caller = Caller.current();
    Packages packages = registry.snapshot(caller, userId, "createSession");
    packages.enforceOwner(caller.uid(), installerName);
    if (params.isMultiPackage || params.isStaged || params.dataLoaderParams != null) {
      throw Unsupported.of("a staged, streamed or multi-package install session");
    }
    if (ownedBy(caller.uid()).count() >= MAX_SESSIONS_PER_APP) {
      throw new IllegalStateException("Too many active sessions for UID " + caller.uid());
    }
    var request =
        new InstallRequest(
            Set.of(),
            packages.userId(),
            installerName,
            params.mode == SessionParams.MODE_INHERIT_EXISTING ? params.appPackageName : null);
    try {
      var session =
          new AppInstallSession(this, installer.createSession(request), caller.uid(), params);
      sessions.put(session.id(), session);
      callbacks.tell(callback -> callback.onSessionCreated(session.id()));
      return session.id();
    } catch (IOException e) {
      throw ExceptionUtils.wrap(e);
    }
  }

  @Override
  public AppInstallSession openSession(int id) {
    AppInstallSession session = sessions.get(id);
    if (session == null || session.ownerUid() != Binder.getCallingUid()) {
      throw new SecurityException("Caller has no access to session " + id);
    }
    return session;
  }

  @Override
  public void updateSessionAppIcon(int id, @Nullable Bitmap icon) {
    openSession(id).params().appIcon = icon;
    callbacks.tell(callback -> callback.onSessionBadgingChanged(id));
  }

  @Override
  public void updateSessionAppLabel(int id, @Nullable String label) {
    openSession(id).params().appLabel = label;
    callbacks.tell(callback -> callback.onSessionBadgingChanged(id));
  }

  @Override
  public void abandonSession(int id) {
    openSession(id).abandon();
  }

  @Override
  public @Nullable SessionInfo getSessionInfo(int id) {
    AppInstallSession session = sessions.get(id);
    return session == null ? null : session.describe();
  }

  @Override
  public ParceledListSlice<SessionInfo> getMySessions(String installerName, int userId) {
    return CallersView.slice(ownedBy(Binder.getCallingUid()).map(AppInstallSession::describe));
  }

  @Override
  public ParceledListSlice<SessionInfo> getAllSessions(int userId) {
    Visibility visible = registry.visibleTo(Binder.getCallingUid());
    return CallersView.slice(
        sessions.values().stream()
            .map(AppInstallSession::describe)
            .filter(info -> visible.covers(info.installerPackageName)));
  }

  @Override
  public void registerCallback(IPackageInstallerCallback callback, int userId) {
    callbacks.add(callback);
  }

  @Override
  public void unregisterCallback(IPackageInstallerCallback callback) {
    callbacks.remove(callback);
  }

  /** The user's answer. */
  @Override
  public void setPermissionsResult(int id, boolean accepted) {
    permissions()
        .enforce(Manifest.permission.INSTALL_PACKAGES, Caller.current(), "setPermissionsResult");
    AppInstallSession session = sessions.get(id);
    if (session != null && accepted) {
      install(session);
    } else if (session != null) {
      session.abandon();
    }
  }

  @Override
  public void uninstall(
      VersionedPackage target,
      String callingPackage,
      int flags,
      @Nullable IntentSender receiver,
      int userId) {
    Caller caller = Caller.current();
    Packages packages = registry.snapshot(caller, userId, "uninstall");
    packages.enforceOwner(caller.uid(), callingPackage);
    String name = target.getPackageName();
    var result =
        new Intent().putExtra(android.content.pm.PackageInstaller.EXTRA_PACKAGE_NAME, name);
    if (!permissions().isGranted(Manifest.permission.DELETE_PACKAGES, caller.uid())) {
      permissions().enforce(Manifest.permission.REQUEST_DELETE_PACKAGES, caller, "uninstall");
      ask(
          receiver,
          result,
          new Intent(Intent.ACTION_UNINSTALL_PACKAGE, Uri.fromParts("package", name, null))
              .putExtra(Intent.EXTRA_INTENT, receiver));
      return;
    }
    int code;
    try {
      code =
          installer.uninstall(
                  name, packages.userId(), (flags & PackageManager.DELETE_KEEP_DATA) != 0)
              ? PackageManager.DELETE_SUCCEEDED
              : PackageManager.DELETE_FAILED_INTERNAL_ERROR;
    } catch (IOException e) {
      throw ExceptionUtils.wrap(e);
    }
    report(
        receiver,
        result,
        PackageManager.deleteStatusToPublicStatus(code),
        PackageManager.deleteStatusToString(code));
  }

  void committed(AppInstallSession session) {
    if (permissions().isGranted(Manifest.permission.INSTALL_PACKAGES, session.ownerUid())) {
      install(session);
    } else {
      ask(
          session.receiver(),
          session.result(),
          session.result().setAction(android.content.pm.PackageInstaller.ACTION_CONFIRM_INSTALL));
    }
  }

  private void install(AppInstallSession session) {
    if (session.receiver() == null || !sessions.remove(session.id(), session)) {
      return;
    }
    try {
      String name = installer.commit(session.files());
      finish(session, PackageManager.INSTALL_SUCCEEDED, name, "INSTALL_SUCCEEDED");
    } catch (PackageManagerException e) {
      finish(session, e.code(), null, e.getMessage());
    } catch (IOException e) {
      finish(session, PackageManager.INSTALL_FAILED_INTERNAL_ERROR, null, e.toString());
    }
  }

  void abandon(AppInstallSession session) throws IOException {
    if (sessions.remove(session.id(), session)) {
      session.files().abandon();
      finish(
          session,
          PackageManager.INSTALL_FAILED_ABORTED,
          null,
          "INSTALL_FAILED_ABORTED: Session was abandoned");
    }
  }

  void progressed(int id, float progress) {
    callbacks.tell(callback -> callback.onSessionProgressChanged(id, progress));
  }

  private void finish(
      AppInstallSession session, int code, @Nullable String packageName, @Nullable String message) {
    report(
        session.receiver(),
        session
            .result()
            .putExtra(android.content.pm.PackageInstaller.EXTRA_PACKAGE_NAME, packageName),
        PackageManager.installStatusToPublicStatus(code),
        message);
    callbacks.tell(
        callback ->
            callback.onSessionFinished(session.id(), code == PackageManager.INSTALL_SUCCEEDED));
  }

  private void ask(@Nullable IntentSender receiver, Intent result, Intent question) {
    report(
        receiver,
        result.putExtra(Intent.EXTRA_INTENT, question.setPackage(Packages.PERMISSION_CONTROLLER)),
        android.content.pm.PackageInstaller.STATUS_PENDING_USER_ACTION,
        null);
  }

  private void report(
      @Nullable IntentSender receiver, Intent result, int status, @Nullable String message) {
    result
        .putExtra(android.content.pm.PackageInstaller.EXTRA_STATUS, status)
        .putExtra(android.content.pm.PackageInstaller.EXTRA_STATUS_MESSAGE, message);
    long identity = Binder.clearCallingIdentity();
    try {
      if (receiver != null) {
        receiver.sendIntent(context, 0, result, null, null);
      }
    } catch (IntentSender.SendIntentException e) {
      Slog.w("PackageInstaller", "The receiver of " + result + " is cancelled");
    } finally {
      Binder.restoreCallingIdentity(identity);
    }
  }

  private Stream<AppInstallSession> ownedBy(int uid) {
    return sessions.values().stream().filter(session -> session.ownerUid() == uid);
  }

  private Permissions permissions() {
    return registry.snapshot().permissions();
  }

  boolean callerTargets(int sdk) {
    return registry.snapshot().targetsAtLeast(Caller.current().uid(), sdk);
  }
}
