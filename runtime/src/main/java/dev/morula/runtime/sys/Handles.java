package dev.morula.runtime.sys;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives Java objects the small numbers that the framework stores where a device has native
 * pointers. An object stays alive until its handle is freed.
 */
public final class Handles {
  /** Stands for the C function that frees a pointer: it frees a handle. */
  public static final long FINALIZER = 1;

  /** Stands for a C function that has nothing to free. */
  public static final long NO_FINALIZER = 2;

  /** No real pointer is this small. */
  private static final int LIMIT = 1 << 22;

  private static final ArrayDeque<Integer> FREE = new ArrayDeque<>();
  private static volatile @Nullable Object[] table = new Object[256];
  private static int used = 1;

  private Handles() {}

  public static synchronized long add(Object object) {
    int handle = FREE.isEmpty() ? used++ : FREE.removeFirst();
    if (handle >= LIMIT) {
      throw new OutOfMemoryError("Too many native objects");
    }
    @Nullable Object[] slots = handle < table.length ? table : Arrays.copyOf(table, handle * 2);
    slots[handle] = object;
    table = slots;
    return handle;
  }

  public static <T> T get(long handle, Class<T> type) {
    Object object = table[(int) handle];
    if (object == null) {
      throw new IllegalStateException(type.getSimpleName() + " was used after its release");
    }
    return type.cast(object);
  }

  public static <T> List<T> all(Class<T> type) {
    return Arrays.stream(table).filter(type::isInstance).map(type::cast).toList();
  }

  /** Whether {@code pointer} is one of ours, and not the native library's. */
  public static boolean isHandle(long pointer) {
    return pointer > 0 && pointer < LIMIT;
  }

  /** Frees a handle, and tells its object if that wants to know. */
  public static void free(long handle) {
    if (remove((int) handle) instanceof Owner owner) {
      owner.onHandleFreed();
    }
  }

  private static synchronized @Nullable Object remove(int handle) {
    Object object = table[handle];
    if (object != null) {
      table[handle] = null;
      FREE.addLast(handle);
    }
    return object;
  }

  /** An object that holds more than memory. */
  public interface Owner {
    void onHandleFreed();
  }
}
