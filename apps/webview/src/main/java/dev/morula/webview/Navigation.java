package dev.morula.webview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import android.graphics.Bitmap;
import android.os.Handler;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a page's main frame shows, how it gets there, and what the app's clients hear of that. */
final class Navigation {
  private static final String BLANK = "about:blank";
  private static final int STARTED = 10;
  private static final int COMMITTED = 30;
  private static final int PARSED = 70;
  private static final int DONE = 100;
  private static final int RESEND = 1;
  private static final Duration STARTING_RENDERER = Duration.ofSeconds(30);
  private static final Duration BUSY_RENDERER = Duration.ofMillis(200);
  private static final Duration OFFER = Duration.ofSeconds(1);

  private final Provider provider;
  private final Page page;
  private final Loads loads = new Loads();

  /** The loads with content of their own, by the engine's id of their items. */
  private final Map<Integer, Load> withContent = new ConcurrentHashMap<>();

  /** The items that are answers to a form. */
  private final Set<Integer> posted = ConcurrentHashMap.newKeySet();

  private volatile boolean posting;
  private volatile CompletableFuture<Json> offered = CompletableFuture.completedFuture(Json.of());
  private volatile String address = "";

  // The WebView's thread has its own copy of the history, which changes between the clients' calls.
  private History shown = History.EMPTY;
  private @Nullable String pendingUrl;
  private int progress = DONE;

  // These belong to the page's thread.
  private volatile History history = History.EMPTY;
  private @Nullable String unfinished;
  private @Nullable LoadError error;
  private @Nullable String errorPage;
  private boolean asked;

  private volatile String origin = "";

  Navigation(Provider provider) {
    this.provider = provider;
    page = provider.page;
    onMain("Page.frameStartedLoading", event -> begin());
    onMain("Page.frameStoppedLoading", event -> finish());
    onMain(
        "Page.navigatedWithinDocument",
        event -> record(event.text("url"), /* fresh= */ false, loads.arrive(event.text("url"))));
    page.onAtOnce(
        "Page.frameStartedNavigating",
        event -> {
          if (page.isMain(event.text("frameId"))) {
            loads.begin(event, history.index);
          }
        });
    page.on("Page.domContentEventFired", event -> setProgress(PARSED));
    page.on("Page.frameNavigated", event -> commit(event.get("frame")));
    page.onAtOnce(
        "Page.frameRequestedNavigation",
        event -> {
          if (event.text("url").matches("(?s)https?:[^#]*")
              && !event.text("reason").matches("reload|formSubmissionPost")) {
            offered =
                new CompletableFuture<Json>()
                    .completeOnTimeout(Json.of(), OFFER.toMillis(), TimeUnit.MILLISECONDS);
          }
        });
    page.on(
        "Page.frameRequestedNavigation",
        event -> {
          boolean main = page.isMain(event.text("frameId"));

          offerIfForeign(
              new Request(
                  provider.engine.connection(),
                  Json.of(
                      "request",
                      Json.of("url", event.text("url"), "method", "GET"),
                      "main",
                      main,
                      "gesture",
                      provider.touches.wasRecent())));
        });
  }

  private void onMain(String name, Consumer<Json> listener) {
    page.on(
        name,
        event -> {
          if (page.isMain(event.text("frameId"))) {
            listener.accept(event);
          }
        });
  }

  History history() {
    return shown;
  }

  int progress() {
    return progress;
  }

  String origin() {
    return origin;
  }

  @Nullable String url() {
    History.Item current = shown.getCurrentItem();
    return pendingUrl != null ? pendingUrl : current == null ? null : current.url;
  }

  void load(Load load) {
    pendingUrl = requireNonNullElse(load.shown(), load.url());
    progress = STARTED;
    provider.work.begin();
    provider.screencast.awaitContent();
    page.run(
        () -> {
          expect(load);
          provider.screencast.limitTheWait();
          if (load.url().matches("chrome://(crash|kill)/?")) {
            loads.expect(null);
            page.send("Page.crash");
          } else if (isForeign(load.url()) && !load.url().startsWith("content:")) {
            failForeign(
                new Request(
                    provider.engine.connection(),
                    Json.of("request", Json.of("url", load.url(), "method", "GET"), "main", true)));
          } else {
            page.send("Page.navigate", "url", ContentUrls.toEngine(load.url()));
          }
        });
  }

  void setPosted(boolean withBody) {
    posting = withBody;
  }

  /** A form is sent again only if the app's client agrees. */
  void reload() {
    History.Item item = shown.getCurrentItem();
    if (item == null || !posted.contains(item.id)) {
      go(0);
      return;
    }
    var answers =
        new Handler(
            provider.handler.getLooper(),
            answer -> {
              if (answer.what == RESEND) {
                go(0);
              }
              return true;
            });
    provider.post(
        () ->
            provider.client.onFormResubmission(
                provider.view, answers.obtainMessage(), answers.obtainMessage(RESEND)));
  }

  /** Returns false if the page has been left. */
  boolean setIcon(String url, Bitmap icon) {
    History.Item item = shown.getCurrentItem();
    if (item == null || !url.equals(address)) {
      return false;
    }
    item.icon = icon;
    return true;
  }

  void go(int steps) {
    History.Item item = shown.getItemAtIndex(shown.index + steps);
    if (item == null) {
      return;
    }
    int place = shown.index + steps;
    // A second step goes on from where the first will arrive.
    shown = new History(shown.items, place);
    Load first = withContent.get(item.id);
    var load =
        first == null
            ? new Load(item.url, place)
            : new Load(first.url(), first.shown(), Map.of(), null, first.content(), place);
    if (item.id == 0) {
      load(load);
      return;
    }
    provider.work.begin();
    page.run(
        () -> {
          expect(load);
          if (steps == 0) {
            page.send("Page.reload");
          } else {
            page.send("Page.navigateToHistoryEntry", "entryId", item.id);
          }
        });
  }

  private void expect(Load load) {
    // What has been set must have reached this document's renderer, or the next one starts without.
    Connection.await(
        page.ask("Runtime.evaluate", "expression", "0"), asked ? BUSY_RENDERER : STARTING_RENDERER);
    asked = true;
    loads.expect(load);
  }

  void restore(History saved) {
    shown = saved;
    page.run(() -> history = saved);
    go(0);
  }

  void clear() {
    shown = only(shown);
    page.run(() -> history = only(history));
  }

  private static History only(History all) {
    History.Item current = all.getCurrentItem();
    return current == null ? all : History.EMPTY.push(current);
  }

  /** The app's own load, if a request of the main frame is its first. */
  @Nullable Load claim(Request request) {
    return loads.claim(request.event().text("networkId"));
  }

  /** Asks the app's client about a load that the page has begun. It waits for the answer. */
  boolean isOverridden(Request request) {
    CompletableFuture<Boolean> answer =
        CompletableFuture.supplyAsync(() -> provider.overrides(request), provider.handler::post);
    offered.complete(Json.of());
    return answer.join();
  }

  /**
   * Done when the client's turn has come for a load that a script has begun. On Android that is
   * before the script's result.
   */
  CompletableFuture<Json> offered() {
    return offered;
  }

  static boolean isForeign(String url) {
    return !url.matches("(?is)(https?|file|data|blob|about|javascript|wss?):.*");
  }

  /** The engine makes no request for a scheme that it does not know. */
  void offerIfForeign(Request request) {
    if (isForeign(request.url())) {
      provider.post(
          () -> {
            if (!provider.overrides(request) && request.isForMainFrame()) {
              if (request.url().startsWith("content:")) {
                load(new Load(request.url(), -1));
              } else {
                page.run(() -> failForeign(request));
              }
            }
          });
    }
  }

  private void failForeign(Request request) {
    loads.expect(null);
    provider.post(() -> provider.client.onPageStarted(provider.view, request.url(), null));
    failed(request, new LoadError("ERR_UNKNOWN_URL_SCHEME"));
    showError(request.url(), /* anywhere= */ true);
    unfinished = request.url();
    finish();
  }

  void failed(Request request, LoadError cause) {
    if (request.isForMainFrame()) {
      error = cause;
    }
    provider.post(() -> provider.client.onReceivedError(provider.view, request, cause));
  }

  /** The app has refused a server. If that was the page's own, its load ends with nothing shown. */
  void abandon(String url) {
    page.run(
        () -> {
          if (loads.isUnderWay(url)) {
            unfinished = url;
          }
        });
  }

  /**
   * Unless {@code anywhere}, it replaces only the engine's own page for an error. That is done when
   * the load ends, since a page without scripts cannot wait for its own end.
   */
  private void showError(String url, boolean anywhere) {
    errorPage =
        Scripts.call(
            "error", url, error == null ? "" : error.getDescription().toString(), anywhere);
    error = null;
  }

  private void begin() {
    provider.work.begin();
    setProgress(STARTED);
  }

  private void commit(Json frame) {
    if (frame.has("parentId") || (!asked && frame.text("url").equals(BLANK))) {
      return;
    }
    String url =
        frame.has("unreachableUrl")
            ? frame.text("unreachableUrl")
            : frame.text("url") + frame.text("urlFragment");
    origin = frame.text("securityOrigin");
    provider.engine.storage.note(origin);
    unfinished = ContentUrls.toApp(url);
    record(url, /* fresh= */ true, loads.arrive(frame.text("loaderId")));
    if (frame.has("unreachableUrl")) {
      showError(ContentUrls.toApp(url), /* anywhere= */ false);
    }
    setProgress(COMMITTED);
  }

  /** Follows the engine's history, which lacks what was restored, and begins with a blank page. */
  private void record(String address, boolean fresh, @Nullable Load load) {
    Json theirs = enginesHistory(fresh && !keepsItem(load, address), address);
    List<Integer> ids = theirs.list("entries").stream().map(entry -> entry.integer("id")).toList();
    int id = ids.isEmpty() ? 0 : ids.get(theirs.integer("currentIndex"));
    String url = ContentUrls.toApp(address);
    History.Item last = history.getCurrentItem();
    int place =
        load != null && load.place() >= 0 && load.place() < history.getSize()
            ? load.place()
            : IntStream.range(0, history.getSize())
                .filter(i -> history.items.get(i).id == id)
                .findFirst()
                .orElse(
                    last != null && last.id != 0 && !ids.contains(last.id) ? history.index : -1);
    var item =
        new History.Item(
            id,
            load != null && load.shown() != null ? load.shown() : url,
            load != null ? load.url() : url,
            fresh || last == null ? "" : last.title);
    boolean reload = fresh && place == history.index && last != null && last.url.equals(item.url);
    if (load != null && load.content() != null) {
      withContent.put(id, load);
    }
    if (fresh && posting && url.startsWith("http")) {
      posted.add(id);
    }
    this.address = url;
    if (last == null) {
      page.send("Page.resetNavigationHistory");
    }
    History next = place >= 0 ? history.at(place, item) : history.push(item);
    history = next;
    provider.post(
        () -> {
          shown = next;
          pendingUrl = null;
          if (fresh) {
            provider.choices.dismiss();
            if (url.startsWith("data:")) {
              provider.client.onLoadResource(provider.view, url);
            }
            provider.client.onPageStarted(provider.view, url, null);
          }
          provider.client.doUpdateVisitedHistory(provider.view, url, reload);
          if (!fresh && url.contains("#")) {
            provider.client.onPageFinished(provider.view, url);
          }
        });
    if (fresh) {
      provider.frames.afterNext(() -> provider.client.onPageCommitVisible(provider.view, url));
    }
  }

  /** The engine takes a load of the address that it shows for a reload. */
  private boolean keepsItem(@Nullable Load load, String next) {
    return load != null
        && (load.place() >= 0
            || (!posting && load.url().equals(address) && ContentUrls.toApp(next).equals(address)));
  }

  /** A renderer tells of a new document a moment before the engine gives it an item. */
  private Json enginesHistory(boolean hasNewItem, String address) {
    long deadline = System.nanoTime() + BUSY_RENDERER.toNanos();
    History.Item last = history.getCurrentItem();
    while (true) {
      Json theirs = Connection.await(page.ask("Page.getNavigationHistory"));
      List<Json> items = theirs.list("entries");
      Json current = items.isEmpty() ? Json.of() : items.get(theirs.integer("currentIndex"));
      boolean isOld =
          (last == null || last.id == 0)
              ? (current.text("url").equals(BLANK) && !address.equals(BLANK))
              : current.integer("id") == last.id;
      if (!hasNewItem || !isOld || System.nanoTime() > deadline) {
        return theirs;
      }
    }
  }

  /** A page with no title has its address for one. */
  void setTitle(String given) {
    page.run(
        () -> {
          History.Item last = history.getCurrentItem();
          String title =
              last == null || !given.isEmpty()
                  ? given
                  : last.url.replaceFirst("^https?://", "").replaceFirst("^file:.*/", "");
          if (last != null && !last.title.equals(title)) {
            History next = history.at(history.index, last.titled(title));
            history = next;
            provider.post(
                () -> {
                  shown = next;
                  provider.chrome().onReceivedTitle(provider.view, title);
                });
          }
        });
  }

  /** The page's title and size are known by the time that its client hears of the end. */
  private void finish() {
    String url = unfinished;
    unfinished = null;
    if (errorPage != null) {
      page.evaluate(errorPage);
      errorPage = null;
    }
    provider.state.refresh(
        () ->
            page.run(
                () -> {
                  setProgress(DONE);
                  boolean idle = !loads.isOneToCome();
                  provider.post(
                      () -> {
                        if (idle) {
                          pendingUrl = null;
                        }
                        if (url != null) {
                          provider.client.onPageFinished(provider.view, url);
                        }
                        provider.work.until(
                            provider
                                .frames
                                .afresh()
                                .whenComplete((picture, failure) -> page.prepareNext()));
                        provider.work.end();
                        provider.frames.whenDrawn(provider.frames::announce);
                      });
                }));
  }

  private void setProgress(int value) {
    if (asked) {
      provider.post(
          () -> {
            progress = value;
            provider.chrome().onProgressChanged(provider.view, value);
          });
    }
  }

  /** Takes a tab that another page has opened, and makes its first request again. */
  void adopt(String tab, boolean due) {
    page.open(tab);
    page.run(
        () -> {
          Json first = provider.engine.takePopup(tab, due);
          String url = first.text("url") + first.text("urlFragment");
          expect(
              new Load(
                  url,
                  null,
                  first.get("headers").toMap(),
                  first.text("postData").getBytes(UTF_8),
                  null,
                  -1));
          if (!first.text("method").equals("POST")) {
            loads.expect(null);
          }
          if (!url.isEmpty()) {
            page.send(
                "Page.navigate", "url", url, "referrer", first.get("headers").text("Referer"));
          }
        });
  }
}
