package dev.morula.webview;

import android.webkit.WebView;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code androidx.webkit} calls: each object is a handler of its interface's methods, by name.
 */
public final class Boundary {
  private static final String[] FEATURES = {
    "DOCUMENT_START_SCRIPT:1", "MULTI_PROCESS_QUERY", "WEB_MESSAGE_LISTENER"
  };

  /** Answers a method, or gives null for one that it lacks. */
  private interface Methods {
    @Nullable Object call(String name, Object[] arguments) throws Exception;
  }

  private static final Object DONE = new Object();

  private Boundary() {}

  private static InvocationHandler handler(Methods methods) {
    return (proxy, method, arguments) -> {
      Object result = methods.call(method.getName(), arguments);
      if (result == null) {
        throw Limits.refuse("androidx.webkit's " + method.getName());
      }
      return result == DONE ? null : result;
    };
  }

  public static InvocationHandler factory() {
    return handler(
        (name, arguments) ->
            switch (name) {
              case "getSupportedFeatures" -> FEATURES.clone();
              case "createWebView" ->
                  webView((Provider) ((WebView) arguments[0]).getWebViewProvider());
              case "getStatics" ->
                  handler((method, none) -> method.equals("isMultiProcessEnabled") ? true : null);
              case "getWebkitToCompatConverter" -> handler((method, none) -> null);
              default -> null;
            });
  }

  private static InvocationHandler webView(Provider provider) {
    return handler(
        (name, arguments) -> {
          switch (name) {
            case "addWebMessageListener" ->
                provider.listeners.add(
                    (String) arguments[0],
                    (String[]) arguments[1],
                    listener(provider, (InvocationHandler) arguments[2]));
            case "removeWebMessageListener" -> provider.listeners.remove((String) arguments[0]);
            case "addDocumentStartJavaScript" -> {
              Runnable remove =
                  provider.listeners.addScript((String) arguments[0], (String[]) arguments[1]);
              return handler(
                  (method, none) -> {
                    remove.run();
                    return DONE;
                  });
            }
            default -> {
              return null;
            }
          }
          return DONE;
        });
  }

  private static Listeners.Listener listener(Provider provider, InvocationHandler app)
      throws ClassNotFoundException {
    Method onPostMessage =
        Stream.of(
                Class.forName(
                        "org.chromium.support_lib_boundary.WebMessageListenerBoundaryInterface",
                        false,
                        app.getClass().getClassLoader())
                    .getMethods())
            .filter(method -> method.getName().equals("onPostMessage"))
            .findFirst()
            .orElseThrow();
    return (text, origin, mainFrame, reply) -> {
      InvocationHandler message =
          handler(
              (name, none) ->
                  switch (name) {
                    case "getData" -> text;
                    case "getPorts" -> new InvocationHandler[0];
                    case "getSupportedFeatures" -> new String[0];
                    default -> null;
                  });
      InvocationHandler replier =
          handler(
              (name, arguments) -> {
                if (name.equals("postMessage")) {
                  reply.accept((String) arguments[0]);
                  return DONE;
                }
                return name.equals("getOrCreatePeer") ? ((Callable<?>) arguments[0]).call() : null;
              });
      try {
        app.invoke(
            null, onPostMessage, new Object[] {provider.view, message, origin, mainFrame, replier});
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new IllegalStateException(e);
      }
    };
  }
}
