package dev.morula.webview;

import android.os.Handler;
import android.os.HandlerThread;
import android.util.Log;
import android.webkit.JavascriptInterface;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.json.JSONArray;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** The objects of {@code addJavascriptInterface}. A page calls them on one thread, and waits. */
final class JavaBridge {
  private static final Handler THREAD = startThread();

  private final Channel channel;
  private final List<Object> objects = new CopyOnWriteArrayList<>();
  private final StringBuilder parts = new StringBuilder();

  JavaBridge(Channel channel) {
    this.channel = channel;
  }

  private static Handler startThread() {
    var thread = new HandlerThread("JavaBridge");
    thread.start();
    return new Handler(thread.getLooper());
  }

  void add(String name, Object object) {
    channel.setScript(
        "interface " + name,
        "window[" + Json.literal(name) + "] = " + channel.own + ".wrap(" + describe(object) + ")");
  }

  void remove(String name) {
    channel.setScript("interface " + name, null);
  }

  @SuppressWarnings("ReferenceEquality") // Equal objects are two to a script.
  private synchronized Json describe(Object object) {
    int id =
        IntStream.range(0, objects.size())
            .filter(i -> objects.get(i) == object)
            .findFirst()
            .orElse(objects.size());
    if (id == objects.size()) {
      objects.add(object);
    }
    return Json.of("id", id, "methods", exposed(object).map(Method::getName).distinct().toList());
  }

  private static Stream<Method> exposed(Object object) {
    return Stream.of(object.getClass().getMethods())
        .filter(method -> method.isAnnotationPresent(JavascriptInterface.class));
  }

  /** Takes a prompt's text: {@code +} and a part of a call, or {@code .} and its end. */
  void take(String text, Consumer<String> answer) {
    THREAD.post(
        () -> {
          parts.append(text, 1, text.length());
          String call = parts.toString();
          if (text.startsWith(".")) {
            parts.setLength(0);
          }
          answer.accept(text.startsWith(".") ? invoke(Json.parse(call)).toString() : "");
        });
  }

  private Json invoke(Json call) {
    Object target = objects.get(call.integer("id"));
    JSONArray given = call.array("given");
    Method method =
        exposed(target)
            .filter(
                it ->
                    it.getName().equals(call.text("method"))
                        && it.getParameterCount() == given.length())
            .findFirst()
            .orElse(null);
    if (method == null) {
      return Json.of("error", "Method not found");
    }
    try {
      method.setAccessible(true);
      Object result =
          method.invoke(
              target,
              IntStream.range(0, given.length())
                  .mapToObj(i -> coerce(given.opt(i), method.getParameterTypes()[i]))
                  .toArray());
      if (result == null || result.getClass().isArray()) {
        return Json.of(
            "value",
            result == null
                    && method.getReturnType() != void.class
                    && method.getReturnType() != String.class
                ? JSONObject.NULL
                : null);
      }
      return result instanceof Character c
          ? Json.of("value", (int) c)
          : result instanceof Number number
              ? Json.of("value", Double.isFinite(number.doubleValue()) ? number : null)
              : result instanceof String || result instanceof Boolean
                  ? Json.of("value", result)
                  : Json.of("object", describe(result));
    } catch (ReflectiveOperationException e) {
      Log.w(Engine.TAG, method + " has thrown", e.getCause());
      return Json.of(
          "error",
          "Error invoking "
              + method.getName()
              + ": Java exception was raised during method invocation");
    }
  }

  /** As Android does it: what does not fit becomes null, zero or "undefined". */
  private static @Nullable Object coerce(@Nullable Object value, Class<?> type) {
    if (type == String.class) {
      return JSONObject.NULL.equals(value)
          ? null
          : value instanceof JSONObject || value instanceof JSONArray
              ? "undefined"
              : String.valueOf(value);
    } else if (type.isArray() && value instanceof JSONArray items) {
      Object array = Array.newInstance(type.getComponentType(), items.length());
      IntStream.range(0, items.length())
          .forEach(i -> Array.set(array, i, coerce(items.opt(i), type.getComponentType())));
      return array;
    }
    Number number = value instanceof Number given ? given : 0;
    return switch (type.getName()) {
      case "boolean" -> Boolean.TRUE.equals(value);
      case "byte" -> number.byteValue();
      case "char" -> (char) number.intValue();
      case "short" -> number.shortValue();
      case "int" -> number.intValue();
      case "long" -> number.longValue();
      case "float" -> number.floatValue();
      case "double" -> number.doubleValue();
      default -> null;
    };
  }
}
