package dev.morula.server.packages.install;

import android.content.Intent;
import android.content.IntentSender;
import android.content.pm.IPackageInstallerSession;
import android.content.pm.PackageInstaller.SessionInfo;
import android.content.pm.PackageInstaller.SessionParams;
import android.content.pm.PackageManager;
import android.os.Build;
import android.os.FileBridge;
import android.os.ParcelFileDescriptor;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import android.util.ExceptionUtils;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.link.Empty;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Lacks;
import dev.morula.runtime.link.Refuses;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An install session as the app that made it sees it. */
@Facade
@Ignores(reason = "A session holds nothing open for its client", methods = "close")
@Ignores(
    reason = "No session is staged or has children",
    methods = {"isStaged", "isMultiPackage"})
@Empty(reason = "No session has children", methods = "getChildSessionIds")
@Refuses(
    reason = "The session is not a multi-package session",
    with = IllegalStateException.class,
    methods = {"addChildSessionId", "removeChildSessionId"})
@Ignores(
    reason = "No metadata or checksum of an installer is kept",
    methods = {"getAppMetadataFd", "removeAppMetadata"})
@Lacks(feature = "an installer's checksums", methods = "setChecksums")
final class AppInstallSession extends IPackageInstallerSession.Default {
  private final PackageInstallerFacade owner;
  private final InstallSession files;
  private final int ownerUid;
  private final SessionParams params;

  @GuardedBy("this")
  private final List<FileBridge> streams = new ArrayList<>();

  private volatile float progress;
  private volatile @Nullable IntentSender receiver;

  AppInstallSession(
      PackageInstallerFacade owner, InstallSession files, int ownerUid, SessionParams params) {
    this.owner = owner;
    this.files = files;
    this.ownerUid = ownerUid;
    this.params = params;
  }

  int id() {
    return files.id();
  }

  int ownerUid() {
    return ownerUid;
  }

  SessionParams params() {
    return params;
  }

  InstallSession files() {
    return files;
  }

  /** Who is told the outcome. It is null until the session is committed. */
  @Nullable IntentSender receiver() {
    return receiver;
  }

  Intent result() {
    return new Intent().putExtra(android.content.pm.PackageInstaller.EXTRA_SESSION_ID, id());
  }

  SessionInfo describe() {
    var info = new SessionInfo();
    info.sessionId = id();
    info.userId = files.request().userId();
    info.installerPackageName = files.request().installerName();
    info.installerUid = ownerUid;
    info.mode = params.mode;
    info.sizeBytes = params.sizeBytes;
    info.appPackageName = params.appPackageName;
    info.appLabel = params.appLabel;
    info.appIcon = params.appIcon;
    info.progress = progress;
    info.sealed = receiver != null;
    info.isCommitted = info.sealed;
    return info;
  }

  @Override
  public void setClientProgress(float value) {
    progress = Math.clamp(value, 0, 1);
    owner.progressed(id(), progress);
  }

  @Override
  public void addClientProgress(float more) {
    setClientProgress(progress + more);
  }

  @Override
  public String[] getNames() {
    return files.names().toArray(String[]::new);
  }

  /** The app's stream speaks the framework's bridge protocol, so it never holds the file itself. */
  @Override
  public synchronized ParcelFileDescriptor openWrite(String name, long offset, long length) {
    if (receiver != null) {
      throw new SecurityException("openWrite not allowed after sealing");
    }
    try {
      ParcelFileDescriptor target =
          ParcelFileDescriptor.open(
              files.fileFor(name).toFile(),
              ParcelFileDescriptor.MODE_CREATE | ParcelFileDescriptor.MODE_WRITE_ONLY);
      Os.lseek(target.getFileDescriptor(), Math.max(offset, 0), OsConstants.SEEK_SET);
      var bridge = new FileBridge();
      bridge.setTargetFile(target);
      bridge.start();
      streams.add(bridge);
      return bridge.getClientSocket();
    } catch (IOException | ErrnoException e) {
      throw ExceptionUtils.wrap(new IOException(e));
    }
  }

  @Override
  public void commit(IntentSender statusReceiver, boolean forTransfer) {
    if (owner.callerTargets(Build.VERSION_CODES.VANILLA_ICE_CREAM)
        && statusReceiver.isImmutable()) {
      throw new IllegalArgumentException(
          "The commit() status receiver should come from a mutable PendingIntent");
    }
    synchronized (this) {
      for (FileBridge stream : streams) {
        if (!stream.isClosed()) {
          throw new SecurityException("Files still open");
        }
      }
      receiver = statusReceiver;
    }
    owner.committed(this);
  }

  @Override
  public void abandon() {
    synchronized (this) {
      streams.forEach(FileBridge::forceClose);
    }
    try {
      owner.abandon(this);
    } catch (IOException e) {
      throw ExceptionUtils.wrap(e);
    }
  }

  @Override
  public int getParentSessionId() {
    return SessionInfo.INVALID_ID;
  }

  @Override
  public boolean isApplicationEnabledSettingPersistent() {
    return params.applicationEnabledSettingPersistent;
  }

  @Override
  public boolean isRequestUpdateOwnership() {
    return (params.installFlags & PackageManager.INSTALL_REQUEST_UPDATE_OWNERSHIP) != 0;
  }

  @Override
  public ParcelFileDescriptor openRead(String name) {
    try {
      if (!files.names().contains(name)) {
        throw new FileNotFoundException(name);
      }
      return ParcelFileDescriptor.open(
          files.fileFor(name).toFile(), ParcelFileDescriptor.MODE_READ_ONLY);
    } catch (IOException e) {
      throw ExceptionUtils.wrap(e);
    }
  }
}
