package dev.morula.runtime.loader;

import dev.morula.dex.Redirects;
import dev.morula.protocol.Support;
import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The calls to the JDK that go to our own versions in an app's code, as {@link ServesApps} declares
 * them.
 */
public final class AppRedirects {
  /** The package of those versions, which an app's class loader must therefore find. */
  static final String PACKAGE = "dev.morula.runtime.jdk.";

  /** Working them out loads a hundred classes, so the image holds the answer. */
  static final Redirects ALL = new Redirects(read(ThisProcess.image().appRedirects()));

  private AppRedirects() {}

  public static void precompute() throws IOException {
    Files.write(
        ThisProcess.image().appRedirects(),
        compute().entrySet().stream().map(it -> it.getKey() + "\t" + it.getValue()).toList());
  }

  private static Map<String, String> read(Path file) {
    if (!Files.exists(file)) {
      return compute();
    }
    Map<String, String> targets = new HashMap<>();
    try {
      for (String line : Files.readAllLines(file)) {
        int tab = line.indexOf('\t');
        targets.put(line.substring(0, tab), line.substring(tab + 1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return targets;
  }

  private static Map<String, String> compute() {
    Map<String, String> targets = new HashMap<>();
    for (Support line : Support.read(Support.Kind.SERVES_APPS)) {
      String[] ours = line.detail().split(" ", -1);
      Class<?> jdk = load(line.subject());
      String owner = internalName(jdk);
      String ourClass = ours[1].replace('.', '/');
      switch (ServesApps.Role.valueOf(ours[0])) {
        case CALLS -> add(targets, jdk, load(ours[1]));
        case NOW -> addNow(targets, jdk, load(ours[1]));
        case SUBCLASS -> targets.put(Redirects.creationOf(owner), ourClass);
        case ARGUMENT ->
            targets.put(
                Redirects.argumentOf(
                    owner,
                    Integer.parseInt(ours[4]),
                    Integer.parseInt(ours[5]),
                    ours[3].substring(1, ours[3].indexOf(')'))),
                ourClass + "." + ours[2]);
        case ANY_NEW_OBJECT ->
            targets.put(Redirects.afterCreationOf(owner), ourClass + "." + ours[2]);
        case NEW_OBJECT ->
            targets.put(Redirects.afterPlainCreationOf(owner), ourClass + "." + ours[2]);
      }
    }
    return targets;
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, /* initialize= */ false, AppRedirects.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new LinkageError("The support manifest names a class that the image lacks", e);
    }
  }

  private static void addNow(Map<String, String> targets, Class<?> jdk, Class<?> ours) {
    for (Method now : ours.getDeclaredMethods()) {
      if (now.getReturnType() == jdk) {
        MethodType type = MethodType.methodType(jdk, now.getParameterTypes());
        targets.put(internalName(jdk) + ".now" + type.descriptorString(), member(ours, now));
      }
    }
  }

  private static void add(Map<String, String> targets, Class<?> jdk, Class<?> ours) {
    for (Method method : ours.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())) {
        MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        // The first parameter may be the receiver, or a static method's own. An Object is always
        // the receiver: Unsafe has both getInt(long) and getInt(Object, long).
        boolean takesObject = type.parameterCount() > 0 && type.parameterType(0) == Object.class;
        if (has(jdk, method, /* isStatic= */ true)
            || (!takesObject && !has(jdk, method, /* isStatic= */ false))) {
          put(targets, member(jdk, method) + type.descriptorString(), member(ours, method));
        }
        if (type.parameterCount() > 0 && type.parameterType(0).isAssignableFrom(jdk)) {
          String descriptor = type.dropParameterTypes(0, 1).descriptorString();
          put(
              targets,
              member(jdk, method) + descriptor,
              member(ours, method) + type.descriptorString());
        }
      }
    }
  }

  private static void put(Map<String, String> targets, String call, String ours) {
    String other = targets.put(call, ours);
    if (other != null && !other.startsWith(ours.substring(0, ours.indexOf('.') + 1))) {
      throw new LinkageError("Both " + other + " and " + ours + " serve " + call);
    }
  }

  private static boolean has(Class<?> jdk, Method ours, boolean isStatic) {
    return Stream.of(jdk.getMethods())
        .anyMatch(
            it ->
                Modifier.isStatic(it.getModifiers()) == isStatic
                    && it.getName().equals(ours.getName())
                    && Arrays.equals(it.getParameterTypes(), ours.getParameterTypes()));
  }

  private static String member(Class<?> owner, Method method) {
    return internalName(owner) + "." + method.getName();
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
