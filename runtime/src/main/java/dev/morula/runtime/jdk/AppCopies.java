package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.lang.reflect.Array;

/** Copies out of arrays and strings, which fail as on ART. */
@ServesApps({String.class, System.class})
public final class AppCopies {
  private AppCopies() {}

  public static void arraycopy(Object source, int from, Object target, int to, int length) {
    if (source == null || target == null) {
      throw new NullPointerException(source == null ? "src == null" : "dst == null");
    }
    try {
      System.arraycopy(source, from, target, to, length);
    } catch (ArrayStoreException e) {
      throw source.getClass().isArray() && target.getClass().isArray()
          ? new ArrayStoreException(mismatch(source, from, target))
          : e;
    } catch (ArrayIndexOutOfBoundsException e) {
      throw new ArrayIndexOutOfBoundsException(
          "src.length=%d srcPos=%d dst.length=%d dstPos=%d length=%d"
              .formatted(Array.getLength(source), from, Array.getLength(target), to, length));
    }
  }

  private static String mismatch(Object source, int from, Object target) {
    String wanted = target.getClass().getTypeName();
    if (source instanceof Object[] elements && target instanceof Object[]) {
      for (int i = from; i < elements.length; i++) {
        Object element = elements[i];
        if (element != null && !target.getClass().componentType().isInstance(element)) {
          return "source[%d] of type %s cannot be stored in destination array of type %s"
              .formatted(i, element.getClass().getTypeName(), wanted);
        }
      }
    }
    return "Incompatible types: src=" + source.getClass().getTypeName() + ", dst=" + wanted;
  }

  public static void getChars(String text, int start, int end, char[] target, int to) {
    try {
      text.getChars(start, end, target, to);
    } catch (StringIndexOutOfBoundsException e) {
      throw start >= 0 && start <= end && end <= text.length()
          ? new ArrayIndexOutOfBoundsException("length=" + target.length + "; index=" + to)
          : e;
    }
  }
}
