package dev.morula.webview;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import android.net.Uri;
import android.os.Handler;
import android.os.Looper;
import android.webkit.WebMessage;
import android.webkit.WebMessagePort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page's message ports. It belongs to the WebView's thread. */
final class Ports {
  private final Provider provider;

  /** Ports that have been handed to the page, or that stand for one of its own. */
  private final Map<String, Port> inPage = new HashMap<>();

  Ports(Provider provider) {
    this.provider = provider;
  }

  WebMessagePort[] createChannel() {
    var one = new Port();
    one.other = new Port();
    one.other.other = one;
    return new WebMessagePort[] {one, one.other};
  }

  void postToWindow(WebMessage message, Uri origin) {
    String target = Json.literal(origin.toString().replaceFirst("^(\\w+://[^/]+).*", "$1"));
    provider.page.evaluate(
        "if (['*', '', origin].includes("
            + target
            + ")) "
            + provider.channel.own
            + ".toWindow("
            + arguments(message)
            + ")");
  }

  private String arguments(WebMessage message) {
    List<String> ids =
        Stream.of(requireNonNullElse(message.getPorts(), new WebMessagePort[0]))
            .map(port -> handOver((Port) port, UUID.randomUUID().toString()))
            .toList();
    return Json.literal(message.getData()) + ", " + Json.literal(ids);
  }

  private String handOver(Port port, String id) {
    port.checkUsable();
    inPage.put(id, port);
    port.handedOver = true;
    // After the message that carries the port.
    provider.post(
        () ->
            port.deliverTo(
                message ->
                    provider.post(
                        () ->
                            provider.page.evaluate(
                                provider.channel.own
                                    + ".toPort("
                                    + Json.literal(id)
                                    + ", "
                                    + arguments(message)
                                    + ")"))));
    return id;
  }

  void receive(Json message) {
    Port from = inPage.get(message.text("port"));
    WebMessagePort[] sent =
        message.texts("ports").stream()
            .map(
                id -> {
                  WebMessagePort[] channel = createChannel();
                  handOver((Port) channel[1], id);
                  return channel[0];
                })
            .toArray(WebMessagePort[]::new);
    if (from != null) {
      requireNonNull(from.other)
          .take(new WebMessage(message.text("data"), sent.length == 0 ? null : sent));
    }
  }

  private static final class Port extends WebMessagePort {
    private final List<WebMessage> early = new ArrayList<>();
    private @Nullable Consumer<WebMessage> receiver;
    @Nullable Port other;
    volatile boolean handedOver;
    private volatile boolean closed;

    void checkUsable() {
      if (closed || handedOver) {
        throw new IllegalStateException("Port is already closed or transferred");
      }
    }

    synchronized void take(WebMessage message) {
      if (receiver == null) {
        early.add(message);
      } else if (!closed) {
        receiver.accept(message);
      }
    }

    synchronized void deliverTo(Consumer<WebMessage> next) {
      receiver = next;
      early.forEach(next);
      early.clear();
    }

    @Override
    public void postMessage(WebMessage message) {
      checkUsable();
      requireNonNull(other).take(message);
    }

    @Override
    public void close() {
      closed = true;
    }

    @Override
    public void setWebMessageCallback(WebMessageCallback callback) {
      setWebMessageCallback(callback, null);
    }

    @Override
    public void setWebMessageCallback(WebMessageCallback callback, @Nullable Handler given) {
      checkUsable();
      Handler handler = given != null ? given : new Handler(Looper.getMainLooper());
      deliverTo(message -> handler.post(() -> callback.onMessage(this, message)));
    }
  }
}
