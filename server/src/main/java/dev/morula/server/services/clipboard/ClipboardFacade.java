package dev.morula.server.services.clipboard;

import android.content.ClipData;
import android.content.ClipDescription;
import android.content.IClipboard;
import android.content.IOnPrimaryClipChangedListener;
import android.os.RemoteCallbackList;
import android.text.TextUtils;
import android.util.Slog;
import com.android.internal.annotations.GuardedBy;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.sys.DeviceClock;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.Caller;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The {@code clipboard} service. */
@Facade
final class ClipboardFacade extends IClipboard.Default {
  private final IntPredicate mayRead;
  private final RemoteCallbackList<IOnPrimaryClipChangedListener> listeners =
      new RemoteCallbackList<>();
  private volatile @Nullable ClipData clip;

  @GuardedBy("this")
  private int serial;

  ClipboardFacade(IntPredicate mayRead) {
    this.mayRead = mayRead;
  }

  @Override
  public void setPrimaryClip(
      @Nullable ClipData data,
      String callingPackage,
      @Nullable String tag,
      int userId,
      int deviceId) {
    if (data == null || data.getItemCount() == 0) {
      throw new IllegalArgumentException("No items");
    }
    data.getDescription().setTimestamp(DeviceClock.currentTimeMillis());
    replace(data);
  }

  @Override
  public void clearPrimaryClip(
      String callingPackage, @Nullable String tag, int userId, int deviceId) {
    replace(null);
  }

  synchronized Clipboard.Text text() {
    ClipData current = clip;
    return new Clipboard.Text(
        serial, current == null ? "" : Objects.toString(current.getItemAt(0).getText(), ""));
  }

  private synchronized void replace(@Nullable ClipData data) {
    clip = data;
    serial++;
    listeners.<Integer>broadcast(
        (listener, uid) -> {
          if (mayRead.test(uid)) {
            Callbacks.tell(listener, IOnPrimaryClipChangedListener::dispatchPrimaryClipChanged);
          }
        });
  }

  @Override
  public @Nullable ClipData getPrimaryClip(
      String callingPackage, @Nullable String tag, int userId, int deviceId) {
    ClipData current = clip;
    if (current != null && !mayRead.test(Caller.current().uid())) {
      Slog.e(
          "ClipboardService",
          "Denying clipboard access to " + callingPackage + ", application is not in focus");
      return null;
    }
    return current;
  }

  @Override
  public @Nullable ClipDescription getPrimaryClipDescription(
      String callingPackage, @Nullable String tag, int userId, int deviceId) {
    ClipData readable = getPrimaryClip(callingPackage, tag, userId, deviceId);
    return readable == null ? null : readable.getDescription();
  }

  @Override
  public boolean hasPrimaryClip(
      String callingPackage, @Nullable String tag, int userId, int deviceId) {
    return getPrimaryClip(callingPackage, tag, userId, deviceId) != null;
  }

  @Override
  public boolean hasClipboardText(
      String callingPackage, @Nullable String tag, int userId, int deviceId) {
    ClipData readable = getPrimaryClip(callingPackage, tag, userId, deviceId);
    return readable != null && !TextUtils.isEmpty(readable.getItemAt(0).getText());
  }

  @Override
  public void addPrimaryClipChangedListener(
      IOnPrimaryClipChangedListener listener,
      String callingPackage,
      @Nullable String tag,
      int userId,
      int deviceId) {
    listeners.register(listener, Caller.current().uid());
  }

  @Override
  public void removePrimaryClipChangedListener(
      IOnPrimaryClipChangedListener listener,
      String callingPackage,
      @Nullable String tag,
      int userId,
      int deviceId) {
    listeners.unregister(listener);
  }
}
