package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.loader.HiddenApi;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;

/** An app's look-ups of members, which do not find {@link HiddenApi}. */
@ServesApps(Class.class)
public final class AppMembers {
  private AppMembers() {}

  public static Field getField(Class<?> type, String name) throws NoSuchFieldException {
    return shown(ClassCalls.getField(type, name));
  }

  public static Field[] getFields(Class<?> type) {
    return shown(ClassCalls.getFields(type));
  }

  public static Field getDeclaredField(Class<?> type, String name) throws NoSuchFieldException {
    return shown(ClassCalls.getDeclaredField(type, name));
  }

  public static Field[] getDeclaredFields(Class<?> type) {
    return shown(ClassCalls.getDeclaredFields(type));
  }

  public static Method getMethod(Class<?> type, String name, Class<?>[] parameters)
      throws NoSuchMethodException {
    return shown(ClassCalls.getMethod(type, name, parameters));
  }

  public static Method[] getMethods(Class<?> type) {
    return shown(ClassCalls.getMethods(type));
  }

  public static Method getDeclaredMethod(Class<?> type, String name, Class<?>[] parameters)
      throws NoSuchMethodException {
    return shown(ClassCalls.getDeclaredMethod(type, name, parameters));
  }

  public static Method[] getDeclaredMethods(Class<?> type) {
    return shown(ClassCalls.getDeclaredMethods(type));
  }

  private static Field shown(Field field) throws NoSuchFieldException {
    if (HiddenApi.hides(field, /* warn= */ true)) {
      throw new NoSuchFieldException(
          "No field "
              + field.getName()
              + " in class "
              + field.getDeclaringClass().descriptorString());
    }
    return field;
  }

  private static Method shown(Method method) throws NoSuchMethodException {
    if (HiddenApi.hides(method, /* warn= */ true)) {
      throw new NoSuchMethodException(
          method.getDeclaringClass().getName()
              + "."
              + method.getName()
              + " "
              + Arrays.toString(method.getParameterTypes()));
    }
    return method;
  }

  private static <T extends Member> T[] shown(T[] members) {
    int count = 0;
    for (T member : members) {
      if (!HiddenApi.hides(member, /* warn= */ false)) {
        members[count++] = member;
      }
    }
    return Arrays.copyOf(members, count);
  }
}
