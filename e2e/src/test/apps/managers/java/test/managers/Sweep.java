package test.managers;

import static java.util.Objects.requireNonNullElse;

import android.content.Context;
import android.os.Looper;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Initialises every class of the public SDK, and calls every method of every manager. Most calls
 * are refused for their made-up arguments; only a failure that no phone gives is reported.
 */
final class Sweep {
  /** They would end the app, wait for ever, or need a listener that cannot be made up. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "clearApplicationUserData",
          "appNotResponding",
          "killBackgroundProcesses",
          "restartPackage",
          "getSystemService",
          "inflate",
          "listen");

  private static final Pattern OUR_FAULT =
      Pattern.compile(
          "Morula does not support|^[\\w.]+Error\\b|TimeoutException|NullPointerException.*invoke \"[\\w.]+\\.I[A-Z]"
              + "|(?i:service (is |was )?(null|not |un))");

  private final Context context;
  private final Arguments arguments;
  private final Set<String> api;
  private final Set<String> faults = new ConcurrentSkipListSet<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** The API is a line for each method, with its descriptor, and for each field of Context. */
  Sweep(Context context, List<String> api) {
    this.context = context;
    this.api = new TreeSet<>(api);
    arguments = new Arguments(context);
  }

  String run() throws InterruptedException, IllegalAccessException {
    // A callback that could not be made up is null, and the framework trips over that later.
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> note("a callback", failure));
    context.getMainExecutor().execute(this::loopForEver);
    for (String type : new TreeSet<>(api.stream().map(it -> it.split("#", -1)[0]).toList())) {
      attempt(type + "#<clinit>", () -> Class.forName(type));
    }
    for (String name : services()) {
      Object manager = attempt(name, () -> context.getSystemService(name));
      if (manager == null) {
        faults.add(name + "\tis null");
      } else {
        callAll(manager);
      }
    }
    callAll(context.getPackageManager());
    return String.join("\n", faults);
  }

  private Set<String> services() throws IllegalAccessException {
    Set<String> names = new TreeSet<>();
    for (Field field : Context.class.getFields()) {
      if (field.getName().endsWith("_SERVICE")
          && api.contains("android.content.Context#" + field.getName())
          && field.get(null) instanceof String name) {
        names.add(name);
      }
    }
    return names;
  }

  private void callAll(Object manager) throws InterruptedException {
    for (Class<?> type = manager.getClass(); type != Object.class; type = type.getSuperclass()) {
      Method[] methods = type.getDeclaredMethods();
      Arrays.sort(methods, Comparator.comparing(Method::toString));
      for (Method method : methods) {
        String label = type.getName() + "#" + method.getName();
        String descriptor =
            MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                .toMethodDescriptorString();
        if (api.contains(label + descriptor) && !LEFT_OUT.contains(method.getName())) {
          attempt(
              label,
              () ->
                  method.invoke(
                      manager, Stream.of(method.getParameterTypes()).map(arguments::of).toArray()));
        }
      }
    }
  }

  private Object attempt(String label, Callable<Object> call) throws InterruptedException {
    try {
      return threads.submit(call).get(20, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      note(label, e);
      return null;
    }
  }

  private void loopForEver() {
    while (true) {
      try {
        Looper.loop();
      } catch (RuntimeException e) {
        note("a callback", e);
      }
    }
  }

  private void note(String label, Throwable failure) {
    if (failure instanceof Error || failure.getCause() == null) {
      if (OUR_FAULT.matcher(failure.toString()).find()) {
        faults.add(label + "\t" + requireNonNullElse(failure.getCause(), failure));
      }
    } else {
      note(label, failure.getCause());
    }
  }
}
