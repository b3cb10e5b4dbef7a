package dev.morula.server.services.appwidget;

import android.appwidget.AppWidgetManager;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.os.Binder;
import android.os.Bundle;
import android.os.UserHandle;
import android.widget.RemoteViews;
import com.android.internal.annotations.GuardedBy;
import com.android.internal.appwidget.IAppWidgetHost;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.StateFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The widgets that hosts hold. Thread-safe. */
final class Widgets {
  /** One of an app's hosts. */
  record Host(String packageName, int id) {}

  /** A widget, which has no provider until it is bound. */
  static final class Widget {
    final int id;
    final Host host;
    volatile @Nullable ComponentName provider;
    volatile Bundle options = new Bundle();
    volatile @Nullable RemoteViews views;

    Widget(int id, Host host) {
      this.id = id;
      this.host = host;
    }

    boolean isProvidedBy(String packageName) {
      ComponentName name = provider;
      return name != null && name.getPackageName().equals(packageName);
    }
  }

  private final Context context;
  private final StateFile file;

  @GuardedBy("this")
  private final NavigableMap<Integer, Widget> all = new TreeMap<>();

  @GuardedBy("this")
  private final Map<Host, IAppWidgetHost> listening = new HashMap<>();

  /** The file has a key {@code PACKAGE/HOST/ID} for each widget, whose value is its provider. */
  Widgets(Context context, StateFile file) {
    this.context = context;
    this.file = file;
    file.values()
        .forEach(
            (key, provider) -> {
              String[] parts = key.split("/", -1);
              var widget =
                  new Widget(
                      Integer.parseInt(parts[2]), new Host(parts[0], Integer.parseInt(parts[1])));
              widget.provider = ComponentName.unflattenFromString(provider);
              all.put(widget.id, widget);
            });
  }

  synchronized List<Widget> matching(Predicate<Widget> which) {
    return all.values().stream().filter(which).toList();
  }

  synchronized int allocate(Host host) {
    var widget = new Widget(all.isEmpty() ? 1 : all.lastKey() + 1, host);
    all.put(widget.id, widget);
    return widget.id;
  }

  synchronized void bind(Widget widget, ComponentName provider) {
    boolean first = matching(it -> provider.equals(it.provider)).isEmpty();
    widget.provider = provider;
    file.edit(values -> values.put(keyOf(widget), provider.flattenToString()));
    if (first) {
      tellProvider(widget, AppWidgetManager.ACTION_APPWIDGET_ENABLED);
    }
    tellProvider(widget, AppWidgetManager.ACTION_APPWIDGET_UPDATE);
  }

  synchronized void delete(Predicate<Widget> which) {
    for (Widget widget : matching(which)) {
      all.remove(widget.id);
      file.edit(values -> values.remove(keyOf(widget)));
      tellProvider(widget, AppWidgetManager.ACTION_APPWIDGET_DELETED);
      if (matching(it -> Objects.equals(it.provider, widget.provider)).isEmpty()) {
        tellProvider(widget, AppWidgetManager.ACTION_APPWIDGET_DISABLED);
      }
      tellHost(widget, host -> host.appWidgetRemoved(widget.id));
    }
  }

  /** Null ends the listening. */
  synchronized void listen(Host host, @Nullable IAppWidgetHost callbacks) {
    listening.compute(host, (_, _) -> callbacks);
    for (Widget widget : matching(it -> callbacks != null && it.host.equals(host))) {
      if (widget.views == null) {
        tellProvider(widget, AppWidgetManager.ACTION_APPWIDGET_UPDATE);
      } else {
        update(widget, widget.views);
      }
    }
  }

  synchronized void update(Widget widget, @Nullable RemoteViews views) {
    widget.views = views;
    tellHost(widget, host -> host.updateAppWidget(widget.id, views));
  }

  synchronized void tellHost(Widget widget, Callbacks.Call<IAppWidgetHost> call) {
    IAppWidgetHost host = listening.get(widget.host);
    if (host != null) {
      Callbacks.tell(host, call);
    }
  }

  void tellProvider(Widget widget, String action) {
    Intent intent =
        new Intent(action)
            .setComponent(widget.provider)
            .putExtra(AppWidgetManager.EXTRA_APPWIDGET_ID, widget.id)
            .putExtra(AppWidgetManager.EXTRA_APPWIDGET_IDS, new int[] {widget.id})
            .putExtra(AppWidgetManager.EXTRA_APPWIDGET_OPTIONS, widget.options);
    if (intent.getComponent() != null) {
      Binder.withCleanCallingIdentity(() -> context.sendBroadcastAsUser(intent, UserHandle.SYSTEM));
    }
  }

  private static String keyOf(Widget widget) {
    return widget.host.packageName() + "/" + widget.host.id() + "/" + widget.id;
  }
}
