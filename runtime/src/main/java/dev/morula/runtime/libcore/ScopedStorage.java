package dev.morula.runtime.libcore;

import static android.system.OsConstants.EXDEV;
import static java.util.Objects.requireNonNull;

import android.app.ActivityThread;
import android.app.Application;
import android.content.ContentProviderClient;
import android.content.Context;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.RemoteException;
import android.os.UserHandle;
import android.provider.MediaStore;
import android.system.ErrnoException;
import android.system.OsConstants;
import dev.morula.runtime.sys.ThisProcess;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether this app may use a path of shared storage. On Android the kernel asks the media provider
 * through FUSE; here the app's own calls to the JDK do. Other paths, and the app's own folders,
 * cost a comparison of strings.
 */
public final class ScopedStorage {
  /** What the media provider is asked. */
  public enum Use {
    /** Learn that it is there. */
    SEE,
    READ,
    /** Open it to write, or create it. */
    WRITE,
    /** Learn whether it could be written. */
    PROBE,
    MKDIR,
    DELETE
  }

  private static final String ROOT =
      ThisProcess.isOnDevice() ? ThisProcess.folder().sdcard().toString() : "\0";

  private ScopedStorage() {}

  /** The errno with which Android refuses, or 0. */
  public static int refusal(Use use, String hostPath) {
    String path = guarded(hostPath);
    return path == null || (use == Use.SEE && !path.startsWith(ROOT + "/Android/"))
        ? SystemFolders.refusal(use, hostPath)
        : ask(use.name().toLowerCase(Locale.ROOT), path, null);
  }

  public static void enforce(Use use, String hostPath, String call) throws ErrnoException {
    int errno = refusal(use, hostPath);
    if (errno != 0) {
      throw new ErrnoException(call, errno);
    }
  }

  /**
   * Has the media provider do a rename that it must know of. Returns false if it is an ordinary
   * one, which the caller is to do.
   */
  public static boolean rename(String from, String to) throws ErrnoException {
    int errno;
    if (isShared(from) != isShared(to) && isConfined()) {
      errno = EXDEV;
    } else if (guarded(from) != null || guarded(to) != null) {
      errno = ask("rename", from, to);
    } else {
      return false;
    }
    if (errno != 0) {
      throw new ErrnoException("rename", errno);
    }
    return true;
  }

  /** The test for the names in a folder that the app may not see. */
  public static Predicate<String> hiddenIn(String folder) {
    String path = guarded(folder);
    if (path == null) {
      return _ -> false;
    }
    Set<String> hidden = new HashSet<>();
    Uri uri =
        MediaStore.AUTHORITY_URI
            .buildUpon()
            .path("hidden")
            .appendQueryParameter("in", path)
            .build();
    try (Cursor names = context().getContentResolver().query(uri, null, null, null)) {
      while (names != null && names.moveToNext()) {
        hidden.add(names.getString(0));
      }
    }
    return hidden::contains;
  }

  public static boolean isShared(String path) {
    return path.startsWith(ROOT)
        && (path.length() == ROOT.length() || path.charAt(ROOT.length()) == '/');
  }

  /** The plain form of a path that the media provider decides on, or null. */
  private static @Nullable String guarded(String hostPath) {
    if (!isShared(hostPath) || !isConfined() || hostPath.indexOf('\0') >= 0) {
      return null;
    }
    String path = Path.of(hostPath).normalize().toString();
    String own = "/" + ActivityThread.currentPackageName() + "/";
    boolean isOwn =
        Stream.of("data", "obb")
            .anyMatch(kind -> (path + "/").startsWith(ROOT + "/Android/" + kind + own));
    return isOwn || !isShared(path) ? null : path;
  }

  private static boolean isConfined() {
    Application app = ActivityThread.currentApplication();
    return !UserHandle.isCore(ThisProcess.uid())
        && (app == null || !app.getApplicationInfo().isSystemApp());
  }

  private static int ask(String operation, String path, @Nullable String destination) {
    var extras = new Bundle();
    extras.putString("operation", operation);
    extras.putString("destination", destination);
    // Unstable, so that the app outlives the provider.
    try (ContentProviderClient media =
        context().getContentResolver().acquireUnstableContentProviderClient(MediaStore.AUTHORITY)) {
      return media == null
          ? OsConstants.ENOTCONN
          : requireNonNull(media.call("direct_access", path, extras)).getInt("errno");
    } catch (RemoteException e) {
      return OsConstants.ENOTCONN;
    }
  }

  private static Context context() {
    Application app = ActivityThread.currentApplication();
    return app != null ? app : ActivityThread.currentActivityThread().getSystemContext();
  }
}
