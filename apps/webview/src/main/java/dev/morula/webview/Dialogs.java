package dev.morula.webview;

import static java.util.Objects.requireNonNull;

import android.webkit.JsDialogHelper;
import android.webkit.JsPromptResult;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A page's alerts and prompts, and the prompts that are calls into Java. The page waits for each.
 */
final class Dialogs {
  private static final Map<String, Integer> TYPES =
      Map.of(
          "alert",
          JsDialogHelper.ALERT,
          "confirm",
          JsDialogHelper.CONFIRM,
          "prompt",
          JsDialogHelper.PROMPT);

  private final Provider provider;
  private volatile CompletableFuture<Json> closed = CompletableFuture.completedFuture(Json.of());
  private volatile CompletableFuture<Json> asked = new CompletableFuture<>();

  Dialogs(Provider provider) {
    this.provider = provider;
    provider.page.onAtOnce("Page.javascriptDialogOpening", this::open);
    provider.page.onAtOnce("Page.javascriptDialogClosed", event -> closed.complete(event));
  }

  /** Done while no dialog is open. */
  CompletableFuture<Json> closed() {
    return closed;
  }

  /** Also done when the page waits for the user. */
  CompletableFuture<Json> orAsked(CompletableFuture<Json> work) {
    return work.applyToEither(asked, result -> result);
  }

  private void open(Json dialog) {
    closed = new CompletableFuture<>();
    String text = dialog.text("message");
    if (text.startsWith(provider.channel.secret)) {
      provider.bridge.take(
          text.substring(provider.channel.secret.length()), answer -> answer(true, answer));
    } else {
      provider.post(() -> show(dialog));
    }
  }

  private void show(Json dialog) {
    if (provider.chromeClient == null) {
      answer(dialog.text("type").equals("beforeunload"), null);
      return;
    }
    var result = new AtomicReference<JsPromptResult>();
    var answered = new AtomicBoolean();
    result.set(
        new JsPromptResult(
            done -> {
              if (!answered.getAndSet(true)) {
                asked = new CompletableFuture<>();
                answer(done.getResult(), requireNonNull(result.get()).getStringResult());
              }
            }));
    var helper =
        new JsDialogHelper(
            result.get(),
            TYPES.getOrDefault(dialog.text("type"), JsDialogHelper.UNLOAD),
            dialog.text("defaultPrompt"),
            dialog.text("message"),
            dialog.text("url"));
    if (!helper.invokeCallback(provider.chromeClient, provider.view)) {
      helper.showDialog(provider.view.getContext());
    }
    if (!answered.get()) {
      asked.complete(dialog);
    }
  }

  private void answer(boolean accept, @Nullable String text) {
    provider.page.sendNow("Page.handleJavaScriptDialog", "accept", accept, "promptText", text);
  }
}
