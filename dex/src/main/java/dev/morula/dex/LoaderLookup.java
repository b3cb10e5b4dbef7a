package dev.morula.dex;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks a class loader, by reflection. */
record LoaderLookup(ClassLoader loader) implements ClassLookup {
  @Override
  public @Nullable Header find(String name) {
    Class<?> found = load(name);
    if (found == null) {
      return null;
    }
    List<String> interfaces = new ArrayList<>();
    for (Class<?> each : found.getInterfaces()) {
      interfaces.add(nameOf(each));
    }
    Class<?> parent = found.isInterface() ? Object.class : found.getSuperclass();
    // To the JVM, a protected member class is public.
    boolean isPublic = (found.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    return new Header(
        isPublic, found.isInterface(), parent == null ? null : nameOf(parent), interfaces);
  }

  @Override
  public Map<String, Integer> members(String name) {
    Map<String, Integer> members = new HashMap<>();
    Class<?> found = load(name);
    try {
      if (found != null) {
        for (Field field : found.getDeclaredFields()) {
          members.put(
              field.getName() + ":" + field.getType().descriptorString(), field.getModifiers());
        }
        for (Method method : found.getDeclaredMethods()) {
          MethodType type =
              MethodType.methodType(method.getReturnType(), method.getParameterTypes());
          members.put(method.getName() + ":" + type.descriptorString(), method.getModifiers());
        }
      }
    } catch (NoClassDefFoundError e) {
      // A signature names a missing class. The JVM still checks access to what we could not list.
    }
    return members;
  }

  private @Nullable Class<?> load(String name) {
    try {
      return Class.forName(name.replace('/', '.'), false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  private static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
