package dev.morula.documents;

import android.app.Activity;
import android.database.ContentObserver;
import android.net.Uri;
import android.os.Handler;
import android.os.Looper;
import android.util.Log;
import com.android.documentsui.R;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The place that the user is at, and what is in it, which it keeps up to date. Main thread only.
 */
final class Browser {
  /** Hears what there is to show. */
  interface Screen {
    void showRoots(List<Root> roots);

    /** {@code message} stands in for documents when there are none. */
    void show(Place place, List<Doc> docs, String message);
  }

  final Providers providers;
  private final Activity activity;
  private final Screen screen;
  private final ExecutorService background = Executors.newSingleThreadExecutor();
  private final ContentObserver observer =
      new ContentObserver(new Handler(Looper.getMainLooper())) {
        @Override
        public void onChange(boolean self, Collection<Uri> uris, int flags) {
          reload();
        }
      };
  private List<Root> roots = List.of();
  private Place place = Place.RECENT;
  private String search = "";
  private Providers.@Nullable Listing shown;

  Browser(Activity activity, Request request, Screen screen) {
    this.activity = activity;
    this.screen = screen;
    providers = new Providers(activity, request);
  }

  Place place() {
    return place;
  }

  void start(@Nullable Uri initial, String last) {
    ask(
        providers::roots,
        found -> {
          roots = found;
          screen.showRoots(found);
          ask(() -> providers.start(found, initial, last), this::open, this::fail);
        },
        this::fail);
  }

  void open(Root root) {
    ask(() -> providers.topOf(root), this::open, this::fail);
  }

  void open(Place next) {
    place = next;
    search("");
  }

  void search(String text) {
    search = text;
    reload();
  }

  /** Calls a provider in the background, and goes on with its answer on the main thread. */
  <T> void ask(Callable<T> call, Consumer<T> answered, Consumer<Exception> failed) {
    if (background.isShutdown()) {
      return;
    }
    background.execute(
        () -> {
          try {
            T answer = call.call();
            whileOpen(() -> answered.accept(answer));
          } catch (Exception e) {
            Log.w("DocumentsUI", "A provider has failed", e);
            whileOpen(() -> failed.accept(e));
          }
        });
  }

  void close() {
    background.shutdown();
    if (shown != null) {
      shown.close();
    }
  }

  private void whileOpen(Runnable step) {
    activity.runOnUiThread(
        () -> {
          if (!activity.isDestroyed()) {
            step.run();
          }
        });
  }

  private void reload() {
    Place asked = place;
    String text = search;
    List<Root> known = roots;
    ask(
        () -> providers.list(asked, known, text),
        listing -> {
          if (shown != null) {
            shown.close();
          }
          shown = listing;
          listing.cursors().forEach(cursor -> cursor.registerContentObserver(observer));
          screen.show(
              asked,
              listing.docs(),
              activity.getString(listing.isLoading() ? R.string.loading : R.string.no_items));
        },
        this::fail);
  }

  private void fail(Exception cause) {
    screen.show(place, List.of(), activity.getString(R.string.cannot_load, cause.getMessage()));
  }
}
