package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.Manifest;
import android.app.Application;
import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.util.Log;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileLock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * This process's Chromium, whose profile is in the app's data. It starts on first use, and again
 * after its death.
 */
final class Engine {
  static final String TAG = "chromium";

  final Context app;
  final File profile;
  final float scale;
  final SocksProxy proxy;
  final Cookies cookies;
  final Storage storage;
  final ExecutorService background =
      Executors.newCachedThreadPool(task -> new Thread(task, "Chrome_IOThread"));
  final ServiceWorkers workers;
  final Spares spares = new Spares(this);
  final PictureDecoder pictures = new PictureDecoder();
  final List<Page> pages = new CopyOnWriteArrayList<>();

  /**
   * The first request of each tab that a page has opened, until the tab is shown in a WebView or
   * refused.
   */
  private final Map<String, CompletableFuture<Json>> popups = new ConcurrentHashMap<>();

  @SuppressWarnings("UnusedVariable") // It must not be collected.
  private final FileLock lock;

  private @Nullable Connection connection;
  private volatile boolean timersPaused;

  /** Done when the engine has the app's cookies. A tab can be made before, but loads nothing. */
  private volatile CompletableFuture<Json> restored = CompletableFuture.completedFuture(Json.of());

  Engine(Context app, @Nullable String suffix) throws IOException {
    this.app = app;
    profile = app.getDir(suffix == null ? "webview" : "webview_" + suffix, Context.MODE_PRIVATE);
    scale = app.getResources().getDisplayMetrics().density;
    lock = new FileOutputStream(new File(profile, "webview_data.lock")).getChannel().tryLock();
    if (lock == null) {
      throw new IllegalStateException(
          "Using WebView from more than one process at once with the same data directory is not supported. Call WebView.setDataDirectorySuffix in "
              + Application.getProcessName());
    }
    proxy = new SocksProxy(background);
    cookies = new Cookies(this);
    storage = new Storage(this);
    workers = new ServiceWorkers(hasInternet());
  }

  boolean hasInternet() {
    return app.checkSelfPermission(Manifest.permission.INTERNET)
        == PackageManager.PERMISSION_GRANTED;
  }

  /** Only an app with the permission may let loads through. */
  static boolean checkBlocking(boolean block, boolean hasInternet) {
    if (!block && !hasInternet) {
      throw new SecurityException("Permission denied - application missing INTERNET permission");
    }
    return block;
  }

  /** Waits until the engine answers. */
  synchronized Connection connection() {
    if (connection == null || connection.closed.isDone()) {
      connection = start(/* confined= */ true);
    }
    return connection;
  }

  Json call(String method, @Nullable Object... parameters) {
    Connection running = connection();
    Connection.await(restored);
    return running.call(method, parameters);
  }

  boolean areTimersPaused() {
    return timersPaused;
  }

  /** As on Android, it holds for all of the process's pages. */
  void setTimersPaused(boolean paused) {
    timersPaused = paused;
    pages.forEach(page -> page.provider.channel.followTimers());
  }

  private Connection start(boolean confined) {
    var request = new Bundle();
    request.putString("profile", profile.getPath());
    request.putFloat("scale", scale);
    request.putInt("proxy", proxy.port());
    request.putBoolean("confined", confined);
    List<ParcelFileDescriptor> pipes =
        Services.call(
            "webview_zygote",
            data -> data.writeBundle(request),
            reply -> requireNonNull(reply.createTypedArrayList(ParcelFileDescriptor.CREATOR)));
    var started =
        new Connection(
            new ParcelFileDescriptor.AutoCloseInputStream(pipes.get(1)),
            new ParcelFileDescriptor.AutoCloseOutputStream(pipes.get(0)));
    started.listen(
        Connection.BROWSER,
        message -> onEvent(started, message.text("method"), message.get("params")));
    // On the browser's session, so that no worker or new tab gets past it.
    Json intercepting =
        started.call(
            "Fetch.enable",
            "handleAuthRequests",
            true,
            "patterns",
            List.of(Json.of("urlPattern", "*")));
    if (!intercepting.has("error")) {
      started.post(Connection.BROWSER, "Target.setDiscoverTargets", Json.of("discover", true));
      started.post(
          Connection.BROWSER,
          "Browser.setDownloadBehavior",
          Json.of("behavior", "deny", "eventsEnabled", true));
      restored = cookies.restore(started);
      return started;
    } else if (confined) {
      Log.w(TAG, "The engine does not start in its own sandbox here, so it runs without");
      return start(/* confined= */ false);
    }
    throw new IllegalStateException(
        "WebView's engine does not start: "
            + intercepting.text("error")
            + ". See "
            + new File(profile, "engine.log"));
  }

  private void onEvent(Connection from, String method, Json event) {
    Json target = event.get("targetInfo");
    switch (method) {
      case "Fetch.requestPaused", "Fetch.authRequired" ->
          background.execute(() -> route(new Request(from, event), method));
      case "Browser.downloadWillBegin" ->
          withFrame(event.text("frameId")).ifPresent(page -> page.receive(method, event));
      case "Target.targetCreated" ->
          withFrame(target.text("openerId"))
              .ifPresent(
                  opener -> {
                    popups.put(target.text("targetId"), new CompletableFuture<>());
                    opener.receive(method, target);
                  });
      case "Target.targetCrashed" ->
          withFrame(event.text("targetId"))
              .ifPresent(page -> page.gone(!event.text("status").equals("killed")));
      case "Target.targetDestroyed" -> spares.onDestroyed(event.text("targetId"));
      default -> {}
    }
  }

  /**
   * The request that a new tab began with, which is waited for if one is due. It has been aborted.
   */
  Json takePopup(String target, boolean due) {
    CompletableFuture<Json> first =
        popups.getOrDefault(target, CompletableFuture.completedFuture(Json.of()));
    Json request = Connection.await(first, Duration.ofSeconds(due ? 2 : 0));
    popups.remove(target);
    return request;
  }

  private void route(Request request, String method) {
    Connection.await(restored);
    CompletableFuture<Json> popup = popups.get(request.frameId());
    if (popup != null) {
      // A tab cannot be set up while it waits to load.
      request.fail("Aborted");
      popup.complete(request.event().get("request"));
      return;
    }
    Page page = withFrame(request.frameId()).orElse(null);
    try {
      if (method.equals("Fetch.authRequired")) {
        if (page == null) {
          request.authenticate(null, null);
        } else {
          page.provider.challenges.askForPassword(request);
        }
      } else if (page != null) {
        page.provider.loader.load(request);
      } else {
        workers.load(request);
      }
    } catch (IOException e) {
      request.fail("Failed");
    }
  }

  private Optional<Page> withFrame(String frame) {
    return pages.stream().filter(page -> page.frames.contains(frame)).findFirst();
  }
}
