package dev.morula.systemui;

import static java.util.Objects.requireNonNull;

import android.os.Binder;
import android.os.Handler;
import android.os.Looper;
import android.os.Parcel;
import android.os.RemoteException;
import android.util.Log;
import android.view.KeyEvent;
import com.android.internal.statusbar.IStatusBar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * SystemUI's {@link IStatusBar}. It reads the few commands that the system sends, of its ninety.
 */
final class CommandQueue extends Binder {
  private final Handler main = new Handler(Looper.getMainLooper());
  private final List<Component> components = new ArrayList<>();

  void add(Component component) {
    components.add(component);
  }

  /** A component that fails takes no other along. */
  void tell(Consumer<Component> command) {
    for (Component component : components) {
      try {
        command.accept(component);
      } catch (RuntimeException e) {
        Log.e("SystemUI", component.getClass().getSimpleName() + " failed", e);
      }
    }
  }

  @Override
  protected boolean onTransact(int code, Parcel data, @Nullable Parcel reply, int flags)
      throws RemoteException {
    String name = IStatusBar.Stub.getDefaultTransactionName(code);
    if (name == null) {
      return super.onTransact(code, data, reply, flags);
    }
    data.enforceInterface(IStatusBar.class.getName());
    Consumer<Component> command = read(name, data);
    return main.post(() -> tell(command));
  }

  private static Consumer<Component> read(String name, Parcel data) {
    return switch (name) {
      case "animateExpandNotificationsPanel" -> component -> component.expandNotifications(false);
      case "toggleNotificationsPanel" -> component -> component.expandNotifications(true);
      case "animateCollapsePanels" -> Component::collapsePanels;
      case "toggleRecentApps" -> Component::toggleRecents;
      case "showGlobalActionsMenu" -> Component::showPowerMenu;
      case "hideToast" -> Component::hideToast;
      case "showToast" -> {
        Toasts.Request request = new Toasts.Request(data);
        yield component -> component.showToast(request);
      }
      case "handleSystemKey" -> {
        int keyCode = requireNonNull(data.readTypedObject(KeyEvent.CREATOR)).getKeyCode();
        yield component -> component.onKey(keyCode);
      }
      case "onSystemBarAttributesChanged" -> {
        data.readInt(); // Only the built-in display has bars.
        int appearance = data.readInt();
        yield component -> component.onAppearance(appearance);
      }
      case "setImeWindowStatus" -> {
        data.readInt();
        boolean shown = data.readInt() != 0;
        yield component -> component.onKeyboard(shown);
      }
      default -> throw new UnsupportedOperationException("SystemUI has no command " + name);
    };
  }
}
