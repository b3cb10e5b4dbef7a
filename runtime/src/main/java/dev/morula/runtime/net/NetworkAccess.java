package dev.morula.runtime.net;

import android.Manifest;
import android.app.ActivityManager;
import android.content.pm.PackageManager;
import android.os.SystemProperties;
import android.os.UserHandle;
import dalvik.system.BlockGuard;
import dev.morula.runtime.sys.ThisProcess;
import java.net.InetAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import org.jspecify.annotations.Nullable;

/** The {@code INTERNET} permission and StrictMode, as an app meets them. It is no sandbox. */
public final class NetworkAccess {
  /** The permission is given at install, so it holds for as long as the process lives. */
  private static volatile boolean granted;

  private static final String OFFLINE = "sys.net.offline";

  private NetworkAccess() {}

  /** For system_server: whether the device has no network, as in airplane mode. */
  public static void setOffline(boolean offline) {
    if (offline != isOffline()) {
      SystemProperties.set(OFFLINE, String.valueOf(offline));
    }
  }

  static boolean isOffline() {
    return SystemProperties.getBoolean(OFFLINE, false);
  }

  public static void checkSocket() throws SocketException {
    checkPermission();
    BlockGuard.getThreadPolicy().onNetwork();
  }

  static void checkPermission() throws SocketException {
    if (!hasPermission()) {
      throw new SocketException("socket failed: EPERM (Operation not permitted)");
    }
  }

  /** An address in numbers needs no network. */
  public static void checkLookup(@Nullable String host) throws UnknownHostException {
    if (host == null || host.isEmpty() || isLiteral(host)) {
      return;
    }
    BlockGuard.getThreadPolicy().onNetwork();
    if (!hasPermission()) {
      throw new SecurityException("Permission denied (missing INTERNET permission?)");
    }
    if (isOffline() && !host.equalsIgnoreCase("localhost")) {
      throw new UnknownHostException(
          "Unable to resolve host \"" + host + "\": No address associated with hostname");
    }
  }

  private static boolean isLiteral(String host) {
    try {
      var _ = InetAddress.ofLiteral(host);
      return true;
    } catch (IllegalArgumentException aName) {
      return false;
    }
  }

  public static boolean hasPermission() {
    int uid = ThisProcess.uid();
    if (!granted) {
      granted =
          UserHandle.isCore(uid)
              || ActivityManager.checkUidPermission(Manifest.permission.INTERNET, uid)
                  == PackageManager.PERMISSION_GRANTED;
    }
    return granted;
  }
}
