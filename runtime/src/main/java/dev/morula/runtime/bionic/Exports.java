package dev.morula.runtime.bionic;

import static java.util.Objects.requireNonNull;

import dev.morula.runtime.sys.NativeBuffer;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The Java methods that native code calls, by name: each public static method of the classes that
 * are added. A {@code String} stands for a C string, a primitive for an integer or a pointer, and
 * any other type for a JNI reference. A returned string is never freed.
 */
public final class Exports {
  private static final Map<String, Method> BY_NAME = new ConcurrentHashMap<>();

  private Exports() {}

  public static void add(List<Class<?>> classes) {
    for (Class<?> type : classes) {
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers()) && Modifier.isStatic(method.getModifiers())) {
          method.setAccessible(true);
          BY_NAME.put(method.getName(), method);
        }
      }
    }
  }

  public static boolean has(String name) {
    return BY_NAME.containsKey(name);
  }

  /** Takes the arguments as C passes them, and may be given more than the method has. */
  public static long call(String name, long... given) throws ReflectiveOperationException {
    Method method = requireNonNull(BY_NAME.get(name), name);
    Class<?>[] types = method.getParameterTypes();
    var arguments = new @Nullable Object[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = toJava(types[i], given[i]);
    }
    return switch (method.invoke(null, arguments)) {
      case null -> 0;
      case Boolean value -> value ? 1 : 0;
      case String text -> CMemory.lasting(text);
      case Object value -> ((Number) value).longValue();
    };
  }

  private static @Nullable Object toJava(Class<?> type, long value) {
    if (type == long.class) {
      return value;
    } else if (type == int.class) {
      return (int) value;
    } else if (type == boolean.class) {
      return (byte) value != 0;
    }
    return value == 0
        ? null
        : type == String.class ? NativeBuffer.stringAt(value) : Bridge.objectAt(value);
  }
}
