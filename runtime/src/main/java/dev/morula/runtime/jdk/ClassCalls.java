package dev.morula.runtime.jdk;

import dev.morula.runtime.link.Serves;
import java.io.FileDescriptor;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;

/**
 * ART lets anyone use a public field or method, even of a class that is not public, such as a
 * Parcelable's {@code CREATOR}. The JVM does not, so such members are opened as they are looked up.
 */
@Serves(Class.class)
public final class ClassCalls {
  private ClassCalls() {}

  public static Field getField(Class<?> type, String name) throws NoSuchFieldException {
    return opened(type.getField(name));
  }

  public static Field getDeclaredField(Class<?> type, String name) throws NoSuchFieldException {
    if (type == Field.class && name.equals("accessFlags")) {
      return opened(modifiersOfField());
    }
    boolean theOne = name.equals("THE_ONE") && type == AppUnsafe.TYPE;
    boolean number = name.equals("descriptor") && type == FileDescriptor.class;
    return opened(type.getDeclaredField(theOne ? "theUnsafe" : number ? "fd" : name));
  }

  /**
   * Libraries clear a field's {@code final} there. The JDK has it under another name, and hides it.
   */
  private static Field modifiersOfField() {
    try {
      Method unfiltered = Class.class.getDeclaredMethod("getDeclaredFields0", boolean.class);
      unfiltered.setAccessible(true);
      var all = (Field[]) unfiltered.invoke(Field.class, false);
      return Stream.of(all)
          .filter(field -> field.getName().equals("modifiers"))
          .findFirst()
          .orElseThrow();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JDK reads fields in another way", e);
    }
  }

  public static Field[] getFields(Class<?> type) {
    return allOpened(type.getFields());
  }

  public static Field[] getDeclaredFields(Class<?> type) {
    return allOpened(type.getDeclaredFields());
  }

  public static Method getMethod(Class<?> type, String name, Class<?>[] parameters)
      throws NoSuchMethodException {
    return isGetUnsafe(type, name)
        ? AppUnsafe.class.getMethod("theUnsafe")
        : opened(type.getMethod(name, parameters));
  }

  public static Method getDeclaredMethod(Class<?> type, String name, Class<?>[] parameters)
      throws NoSuchMethodException {
    return isGetUnsafe(type, name)
        ? getMethod(type, name, parameters)
        : opened(type.getDeclaredMethod(name, parameters));
  }

  public static Method[] getMethods(Class<?> type) {
    return allOpened(type.getMethods());
  }

  public static Method[] getDeclaredMethods(Class<?> type) {
    return allOpened(type.getDeclaredMethods());
  }

  /** The JDK hides this one from reflection, which on ART is the way to call it. */
  private static boolean isGetUnsafe(Class<?> type, String name) {
    return name.equals("getUnsafe") && type == AppUnsafe.TYPE;
  }

  private static <T extends AccessibleObject & Member> T[] allOpened(T[] members) {
    for (T member : members) {
      opened(member);
    }
    return members;
  }

  static <T extends AccessibleObject & Member> T opened(T member) {
    if (Modifier.isPublic(member.getModifiers())
        && !Modifier.isPublic(member.getDeclaringClass().getModifiers())) {
      member.trySetAccessible();
    }
    return member;
  }
}
