package dev.morula.runtime.art;

import dev.morula.dex.Redirects;
import dev.morula.runtime.jdk.ClassCalls;
import dev.morula.runtime.jdk.ClassLoaderCalls;
import dev.morula.runtime.jdk.FileDescriptorCalls;
import dev.morula.runtime.jdk.TimeZoneCalls;
import java.io.FileDescriptor;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.TimeZone;

/**
 * The calls to the JDK that go to our own versions in an app's code, as they do in the framework's.
 */
final class AppRedirects {
  /** The package of those versions, which an app's class loader must therefore find. */
  static final String PACKAGE = "dev.morula.runtime.jdk.";

  static final Redirects ALL;

  static {
    Map<String, String> targets = new HashMap<>();
    add(targets, Class.class, ClassCalls.class);
    add(targets, ClassLoader.class, ClassLoaderCalls.class);
    add(targets, FileDescriptor.class, FileDescriptorCalls.class);
    add(targets, TimeZone.class, TimeZoneCalls.class);
    ALL = new Redirects(targets);
  }

  private AppRedirects() {}

  private static void add(Map<String, String> targets, Class<?> jdk, Class<?> ours) {
    for (Method method : ours.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())) {
        MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        // The first parameter may be the receiver, or a static method's own.
        targets.put(member(jdk, method) + type.descriptorString(), member(ours, method));
        if (type.parameterCount() > 0 && type.parameterType(0) == jdk) {
          String descriptor = type.dropParameterTypes(0, 1).descriptorString();
          targets.put(member(jdk, method) + descriptor, member(ours, method));
        }
      }
    }
  }

  private static String member(Class<?> owner, Method method) {
    return owner.getName().replace('.', '/') + "." + method.getName();
  }
}
