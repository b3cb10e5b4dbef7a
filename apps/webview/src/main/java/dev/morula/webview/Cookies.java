package dev.morula.webview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import android.net.Uri;
import android.os.Handler;
import android.os.Looper;
import android.util.AtomicFile;
import android.util.Log;
import android.webkit.CookieManager;
import android.webkit.ValueCallback;
import android.webkit.WebView;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The app's cookies. The engine holds them, and cannot be told to write them, so they are saved
 * here. As on Android, a session's cookies are saved too.
 */
@SuppressWarnings({"deprecation", "FutureReturnValueIgnored"})
final class Cookies extends CookieManager {
  private final Engine engine;
  private final AtomicFile file;
  private final Executor inOrder =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "CookieMonsterClient"));
  private final AtomicBoolean saveIsDue = new AtomicBoolean();
  private volatile boolean accepts = true;
  private volatile boolean forFiles;

  Cookies(Engine engine) {
    this.engine = engine;
    file = new AtomicFile(new File(engine.profile, "cookies.json"));
  }

  CompletableFuture<Json> restore(Connection started) {
    try {
      Json saved = Json.parse(new String(file.readFully(), UTF_8));
      return started
          .send(Connection.BROWSER, "Storage.clearCookies", Json.of())
          .thenCompose(any -> started.send(Connection.BROWSER, "Storage.setCookies", saved));
    } catch (FileNotFoundException none) {
      // The app has never had any.
    } catch (IOException | IllegalArgumentException e) {
      Log.w(Engine.TAG, "Cannot read " + file.getBaseFile(), e);
    }
    return CompletableFuture.completedFuture(Json.of());
  }

  void saveSoon() {
    if (!saveIsDue.getAndSet(true)) {
      CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS, inOrder)
          .execute(
              () -> {
                saveIsDue.set(false);
                save();
              });
    }
  }

  private boolean save() {
    Json all = engine.call("Storage.getCookies");
    try {
      if (all.has("cookies")) {
        FileOutputStream out = file.startWrite();
        out.write(all.toString().getBytes(UTF_8));
        file.finishWrite(out);
      }
    } catch (IOException e) {
      Log.w(Engine.TAG, "Cannot write " + file.getBaseFile(), e);
    }
    return true;
  }

  private List<Json> all() {
    return engine.call("Storage.getCookies").list("cookies");
  }

  private <T> T now(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, inOrder).join();
  }

  private void later(Supplier<Boolean> work, @Nullable ValueCallback<Boolean> callback) {
    Looper looper = Looper.myLooper();
    if (callback != null && looper == null) {
      throw new IllegalStateException("A callback needs a thread with a running Looper.");
    }
    CompletableFuture.supplyAsync(work, inOrder)
        .thenAccept(
            result -> {
              saveSoon();
              if (callback != null) {
                new Handler(requireNonNull(looper)).post(() -> callback.onReceiveValue(result));
              }
            });
  }

  private boolean set(String address, String header) {
    Json cookie = CookieRules.parse(CookieRules.urlOf(address), header);
    return cookie != null
        && !engine.call("Storage.setCookies", "cookies", List.of(cookie)).has("error");
  }

  private boolean remove(Predicate<Json> which) {
    List<Json> all = all();
    engine.call("Storage.clearCookies");
    engine.call("Storage.setCookies", "cookies", all.stream().filter(which.negate()).toList());
    return all.stream().anyMatch(which);
  }

  @Override
  public void setCookie(String url, String value) {
    now(() -> set(url, value));
    saveSoon();
  }

  @Override
  public void setCookie(String url, String value, @Nullable ValueCallback<Boolean> callback) {
    later(() -> set(url, value), callback);
  }

  @Override
  public @Nullable String getCookie(String address) {
    Uri url = CookieRules.urlOf(address);
    String header =
        now(this::all).stream()
            .filter(cookie -> CookieRules.isFor(cookie, url))
            .sorted(Comparator.comparingInt(cookie -> -cookie.text("path").length()))
            .map(
                cookie ->
                    (cookie.text("name").isEmpty() ? "" : cookie.text("name") + "=")
                        + cookie.text("value"))
            .collect(Collectors.joining("; "));
    return header.isEmpty() ? null : header;
  }

  @Override
  public void setAcceptCookie(boolean accept) {
    accepts = accept;
    if (!accept) {
      Limits.report("refusing cookies");
    }
  }

  @Override
  public boolean acceptCookie() {
    return accepts;
  }

  @Override
  public void setAcceptThirdPartyCookies(WebView view, boolean accept) {
    view.getSettings().setAcceptThirdPartyCookies(accept);
  }

  @Override
  public boolean acceptThirdPartyCookies(WebView view) {
    return view.getSettings().getAcceptThirdPartyCookies();
  }

  @Override
  public @Nullable String getCookie(String url, boolean privately) {
    return getCookie(url);
  }

  @Override
  public void removeSessionCookie() {
    removeSessionCookies(null);
  }

  @Override
  public void removeSessionCookies(@Nullable ValueCallback<Boolean> callback) {
    later(() -> remove(cookie -> cookie.flag("session")), callback);
  }

  @Override
  public void removeAllCookie() {
    removeAllCookies(null);
  }

  @Override
  public void removeAllCookies(@Nullable ValueCallback<Boolean> callback) {
    later(() -> remove(cookie -> true), callback);
  }

  @Override
  public boolean hasCookies() {
    return !now(this::all).isEmpty();
  }

  @Override
  public boolean hasCookies(boolean privately) {
    return hasCookies();
  }

  @Override
  public void removeExpiredCookie() {
    flush();
  }

  @Override
  public void flush() {
    now(this::save);
  }

  @Override
  protected boolean allowFileSchemeCookiesImpl() {
    return forFiles;
  }

  @Override
  protected void setAcceptFileSchemeCookiesImpl(boolean accept) {
    forFiles = accept;
    if (accept) {
      Limits.report("cookies of file: pages");
    }
  }
}
