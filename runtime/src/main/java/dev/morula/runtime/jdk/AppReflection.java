package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNull;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.loader.BootClassLoader;
import dev.morula.runtime.loader.HiddenApi;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import jdk.internal.access.SharedSecrets;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/** What reflection lets an app do on ART, and not on the JVM. */
@ServesApps({AccessibleObject.class, Class.class, Field.class, Proxy.class})
public final class AppReflection {
  /** The JDK's {@code Lookup.TRUSTED}. ART checks far less of a lookup's modes than the JVM. */
  private static final int TRUSTED = -1;

  /** A handler may call the method that it is given, even of an interface that is not public. */
  private static final ClassValue<Boolean> OPENED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> proxy) {
          // The JDK puts a proxy in a module of its own, which reflection could not enter.
          if (proxy.getModule().isNamed()) {
            SharedSecrets.getJavaLangAccess()
                .addOpensToAllUnnamed(proxy.getModule(), proxy.getPackageName());
          }
          Unsafe unsafe = Unsafe.getUnsafe();
          for (Field field : proxy.getDeclaredFields()) {
            if (field.getType() == Method.class) {
              ClassCalls.opened(
                  (Method)
                      unsafe.getReference(
                          unsafe.staticFieldBase(field), unsafe.staticFieldOffset(field)));
            }
          }
          return true;
        }
      };

  private AppReflection() {}

  /**
   * On Android only a primitive type has a null loader, and the framework's is an ancestor of the
   * app's.
   */
  public static @Nullable ClassLoader getClassLoader(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (type.isPrimitive()) {
      return null;
    }
    return BootClassLoader.stands(loader) ? BootClassLoader.instance() : loader;
  }

  /** The proxy of an interface that is not public must lie in that one's real loader. */
  public static Object newProxyInstance(
      @Nullable ClassLoader loader, Class<?>[] interfaces, InvocationHandler handler) {
    Object proxy =
        Proxy.newProxyInstance(
            BootClassLoader.instance().equals(loader)
                ? AppReflection.class.getClassLoader()
                : loader,
            interfaces,
            handler);
    var _ = OPENED.get(proxy.getClass());
    return proxy;
  }

  /** Android's {@code Lookup(Class, int)} is how libraries call a default method from a proxy. */
  public static Constructor<?> getDeclaredConstructor(
      Class<?> type, Class<?> @Nullable [] parameters) throws ReflectiveOperationException {
    if (type != MethodHandles.Lookup.class
        || !Arrays.equals(parameters, new Class<?>[] {Class.class, int.class})) {
      Constructor<?> found = type.getDeclaredConstructor(parameters);
      if (HiddenApi.hides(found, /* warn= */ true)) {
        throw new NoSuchMethodException(type.getName() + ".<init> " + Arrays.toString(parameters));
      }
      return found;
    }
    Constructor<?> real = type.getDeclaredConstructor(Class.class, Class.class, int.class);
    real.setAccessible(true);
    Constructor<?> shown = type.getDeclaredConstructor(Class.class, Class.class, int.class);
    replace(shown, "parameterTypes", parameters);
    replaceAccessor(
        shown,
        "constructorAccessor",
        "ConstructorAccessor",
        (_, _, call) -> {
          Object[] given = (Object[]) call[0];
          return real.newInstance(given[0], null, TRUSTED);
        });
    return shown;
  }

  /**
   * Once it is accessible, even a static final field can be set. Tests do so to {@code Build}'s.
   */
  public static void setAccessible(AccessibleObject member, boolean accessible)
      throws ReflectiveOperationException {
    member.setAccessible(accessible);
    if (accessible
        && member instanceof Field field
        && Modifier.isStatic(field.getModifiers())
        && Modifier.isFinal(field.getModifiers())) {
      Field plain = field.getDeclaringClass().getDeclaredField(field.getName());
      plain.setAccessible(true);
      replaceAccessor(
          field,
          "overrideFieldAccessor",
          "FieldAccessor",
          (_, method, call) -> {
            if (method.getName().startsWith("set")) {
              setStatic(plain, call[1]);
              return null;
            }
            try {
              return Field.class.getMethod(method.getName(), Object.class).invoke(plain, call);
            } catch (InvocationTargetException e) {
              throw requireNonNull(e.getCause());
            }
          });
    }
  }

  private static void setStatic(Field field, @Nullable Object given) {
    // An array checks and widens a value as a field does.
    Object cell = Array.newInstance(field.getType(), 1);
    Array.set(cell, 0, given);
    Unsafe unsafe = Unsafe.getUnsafe();
    unsafe.ensureClassInitialized(field.getDeclaringClass());
    Object base = unsafe.staticFieldBase(field);
    long offset = unsafe.staticFieldOffset(field);
    switch (cell) {
      case boolean[] value -> unsafe.putBoolean(base, offset, value[0]);
      case byte[] value -> unsafe.putByte(base, offset, value[0]);
      case char[] value -> unsafe.putChar(base, offset, value[0]);
      case short[] value -> unsafe.putShort(base, offset, value[0]);
      case int[] value -> unsafe.putInt(base, offset, value[0]);
      case long[] value -> unsafe.putLong(base, offset, value[0]);
      case float[] value -> unsafe.putFloat(base, offset, value[0]);
      case double[] value -> unsafe.putDouble(base, offset, value[0]);
      default -> unsafe.putReference(base, offset, given);
    }
  }

  /** Each look-up gives a copy of a member, so only the caller sees the change. */
  private static void replaceAccessor(
      Member member, String field, String type, InvocationHandler accessor)
      throws ClassNotFoundException {
    Class<?>[] interfaces = {Class.forName("jdk.internal.reflect." + type)};
    replace(
        member,
        field,
        Proxy.newProxyInstance(AppReflection.class.getClassLoader(), interfaces, accessor));
  }

  private static void replace(Member member, String field, @Nullable Object value) {
    Unsafe unsafe = Unsafe.getUnsafe();
    unsafe.putReference(member, unsafe.objectFieldOffset(member.getClass(), field), value);
  }
}
