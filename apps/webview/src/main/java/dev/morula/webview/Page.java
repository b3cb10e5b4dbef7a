package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One tab of the engine. Its methods are safe on any thread. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Page {
  final Provider provider;

  /** The first is the main frame, which has the tab's own id. */
  final Set<String> frames = new CopyOnWriteArraySet<>();

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "Chrome_InProcRendererThread"));
  private final Map<String, List<Consumer<Json>>> listeners = new ConcurrentHashMap<>();
  private final Map<String, Consumer<Json>> urgent = new ConcurrentHashMap<>();
  private final List<Runnable> setUps = new CopyOnWriteArrayList<>();
  private final AtomicBoolean ended = new AtomicBoolean();
  private volatile @Nullable Tab tab;
  private volatile @Nullable Thread own;
  private boolean tookSpare;

  Page(Provider provider) {
    this.provider = provider;
  }

  /** Hears of an event on the page's thread. */
  void on(String event, Consumer<Json> listener) {
    listeners.computeIfAbsent(event, any -> new CopyOnWriteArrayList<>()).add(listener);
  }

  /** Hears of an event at once, on the thread that reads, which must not be kept. */
  void onAtOnce(String event, Consumer<Json> listener) {
    urgent.put(event, listener);
  }

  /** Runs for each tab that this page becomes, before the tab loads anything. */
  void onOpen(Runnable setUp) {
    setUps.add(setUp);
  }

  String target() {
    Tab open = tab;
    return open == null ? "" : open.target();
  }

  /** Whether the tab was already sending pictures when this page took it. On the page's thread. */
  boolean openedCasting() {
    return tookSpare;
  }

  boolean isMain(String frame) {
    return frame.equals(target());
  }

  /** Makes a tab, or takes one that another page has opened. */
  void open(@Nullable String existing) {
    Engine engine = provider.engine;
    run(
        () -> {
          closeTab();
          Connection next = engine.connection();
          Tab spare = existing == null ? engine.spares.take(next) : null;
          tookSpare = spare != null;
          Tab taken =
              spare != null
                  ? spare
                  : existing == null ? Tab.create(next) : Tab.attach(next, existing);
          tab = taken;
          frames.add(taken.target());
          next.listen(
              taken.session(), message -> receive(message.text("method"), message.get("params")));
          engine.pages.add(this);
          next.closed.thenRun(() -> gone(/* crashed= */ false));
          List.of("Page", "Runtime", "Security").forEach(domain -> sendNow(domain + ".enable"));
          sendNow("Network.enable", "maxTotalBufferSize", 0, "maxResourceBufferSize", 0);
          setUps.forEach(Runnable::run);
        });
  }

  /** Has the app's next WebView readied as one like this. */
  void prepareNext() {
    Tab open = tab;
    if (open != null && !ended.get()) {
      provider.engine.spares.prepare(open.connection(), provider.viewport.metrics());
    }
  }

  void acknowledge(Json picture) {
    requireNonNull(tab).acknowledge(picture);
  }

  void receive(String method, Json event) {
    if (method.equals("Page.frameAttached")) {
      frames.add(event.text("frameId"));
    } else if (method.equals("Page.frameDetached") && !event.text("reason").equals("swap")) {
      frames.remove(event.text("frameId"));
    }
    urgent.getOrDefault(method, any -> {}).accept(event);
    listeners
        .getOrDefault(method, List.of())
        .forEach(listener -> run(() -> listener.accept(event)));
  }

  /** Runs on the page's thread, unless the page has ended. */
  void run(Runnable task) {
    if (Thread.currentThread().equals(own)) {
      task.run();
      return;
    }
    try {
      thread.execute(
          () -> {
            own = Thread.currentThread();
            task.run();
          });
    } catch (RejectedExecutionException closed) {
      // Nothing is left to do for it.
    }
  }

  /** Sends a command after those that were asked for before. */
  CompletableFuture<Json> ask(String method, @Nullable Object... parameters) {
    return askWith(method, Json.of(parameters));
  }

  void sendWith(String method, Json parameters) {
    askWith(method, parameters);
  }

  CompletableFuture<Json> askWith(String method, Json parameters) {
    if (ended.get()) {
      return CompletableFuture.completedFuture(Json.of("error", "the page has ended"));
    }
    var result = new CompletableFuture<Json>();
    run(() -> attempt(method, parameters, result));
    return result;
  }

  /**
   * The engine refuses some commands for a moment, while a new document takes the old one's place.
   */
  private void attempt(String method, Json parameters, CompletableFuture<Json> result) {
    requireNonNull(tab)
        .send(method, parameters)
        .thenAccept(
            answer -> {
              if (answer.get("error").text("message").equals("Not attached to an active page")
                  && !ended.get()) {
                CompletableFuture.delayedExecutor(
                        5, TimeUnit.MILLISECONDS, provider.engine.background)
                    .execute(() -> attempt(method, parameters, result));
              } else {
                result.complete(answer);
              }
            });
  }

  void send(String method, @Nullable Object... parameters) {
    ask(method, parameters);
  }

  /** Sends a command in a session of its own, which lasts as long as the tab. It may wait. */
  void sendAnew(String method, Json parameters) {
    Tab open = requireNonNull(tab);
    Tab.attach(open.connection(), open.target()).post(method, parameters);
  }

  /** Sends a command ahead of the page's thread, for a tab that is open. */
  void sendNow(String method, @Nullable Object... parameters) {
    requireNonNull(tab).post(method, Json.of(parameters));
  }

  /** Runs a script of ours, and hands its value on, on any thread. */
  void evaluate(String script, Consumer<Json> then) {
    ask(
            "Runtime.evaluate",
            "expression",
            script,
            "returnByValue",
            true,
            "awaitPromise",
            true,
            "silent",
            true)
        .thenAccept(result -> then.accept(result.get("result").get("value")));
  }

  void evaluate(String script) {
    evaluate(script, any -> {});
  }

  void gone(boolean crashed) {
    if (ended.compareAndSet(false, true)) {
      end();
      provider.rendererGone(crashed);
    }
  }

  void close() {
    if (ended.compareAndSet(false, true)) {
      end();
    }
  }

  private void end() {
    run(this::closeTab);
    thread.shutdown();
  }

  private void closeTab() {
    Tab last = tab;
    if (last != null) {
      provider.engine.pages.remove(this);
      frames.clear();
      last.close();
    }
  }
}
