package dev.morula.runtime.jdk;

import dev.morula.runtime.link.ServesApps;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * {@code Unsafe} as ART has it. Libraries such as HiddenApiBypass use it to read and write ART's
 * own structures behind a class, a method or a method handle. The same bytes mean something else in
 * the JVM, so those accesses go to {@link ArtMirrors}.
 */
@ServesApps(value = MethodHandles.class, name = "sun.misc.Unsafe")
public final class AppUnsafe {
  /** The compiler warns of any mention of it. */
  static final Class<?> TYPE = type();

  private static final Unsafe UNSAFE = Unsafe.getUnsafe();

  private AppUnsafe() {}

  /** What {@code Unsafe.getUnsafe} gives when it is called by reflection, which ART allows. */
  public static Object theUnsafe() throws ReflectiveOperationException {
    Field field = TYPE.getDeclaredField("theUnsafe");
    field.setAccessible(true);
    return field.get(null);
  }

  public static long objectFieldOffset(Object unsafe, Field field) {
    long offset = UNSAFE.objectFieldOffset(field);
    if (field.getType() == long.class) {
      ArtMirrors.noteOffset(field.getName(), offset);
    }
    return offset;
  }

  public static int getInt(Object unsafe, long address) {
    return address < 0 ? ArtMirrors.lengthAt(address) : UNSAFE.getInt(address);
  }

  public static long getLong(Object unsafe, @Nullable Object object, long offset) {
    if (object instanceof Class<?> type) {
      return ArtMirrors.tableOf(type, offset);
    } else if (object instanceof MethodHandle handle) {
      return ArtMirrors.addressOf(reflectAs(Member.class, handle));
    } else if (object instanceof Executable method) {
      return ArtMirrors.addressOf(method);
    }
    return UNSAFE.getLong(object, offset);
  }

  public static void putLong(Object unsafe, @Nullable Object object, long offset, long value) {
    if (object instanceof MethodHandle handle) {
      ArtMirrors.point(handle, value);
    } else if (object instanceof Executable method) {
      ArtMirrors.point(method, value);
    } else {
      UNSAFE.putLong(object, offset, value);
    }
  }

  /** A handle holds its description, and that holds its member. */
  public static @Nullable Object getObject(Object unsafe, @Nullable Object object, long offset) {
    if (object instanceof MethodHandle handle) {
      return new ArtMirrors.HandleInfo(reflectAs(Member.class, handle));
    }
    return object instanceof ArtMirrors.HandleInfo info
        ? info.member()
        : UNSAFE.getReference(object, offset);
  }

  /** What a mirror holds beside its address follows from that address. */
  public static void putObject(
      Object unsafe, @Nullable Object object, long offset, @Nullable Object value) {
    if (!(object instanceof MethodHandle || object instanceof Executable)) {
      UNSAFE.putReference(object, offset, value);
    }
  }

  public static <T extends Member> T reflectAs(Class<T> expected, MethodHandle handle) {
    Member member = ArtMirrors.targetOf(handle);
    return member != null ? expected.cast(member) : MethodHandles.reflectAs(expected, handle);
  }

  private static Class<?> type() {
    try {
      return Class.forName("sun.misc.Unsafe");
    } catch (ClassNotFoundException e) {
      throw new LinkageError("The JDK has no Unsafe", e);
    }
  }
}
