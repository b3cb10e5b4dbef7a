package dev.morula.runtime.mock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.loader.BootClassLoader;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A library's dispatcher, which lies in the boot class loader. Both have the same methods. */
final class Dispatcher {
  private final Object target;
  private final Map<String, Method> methods = new HashMap<>();

  Dispatcher(Library library, String id) {
    try {
      for (Method method : BootClassLoader.instance().loadClass(library.dispatcher).getMethods()) {
        methods.put(method.getName(), method);
      }
      target = requireNonNull(requireNonNull(methods.get("get")).invoke(null, id, null));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of " + library + " has another dispatcher", e);
    }
  }

  boolean isMock(Object self) {
    return Boolean.TRUE.equals(call("isMock", self));
  }

  @Nullable Method getOrigin(@Nullable Object self, String description) {
    return (Method) call("getOrigin", self, description);
  }

  @Nullable Callable<?> handle(Object self, Method origin, @Nullable Object[] arguments) {
    return (Callable<?>) call("handle", self, origin, arguments);
  }

  @Nullable Callable<?> handleConstructor(
      @Nullable Object self, String description, @Nullable Object[] arguments) {
    return (Callable<?>) call("handleConstructor", self, description, arguments);
  }

  private @Nullable Object call(String name, @Nullable Object... arguments) {
    try {
      return requireNonNull(methods.get(name)).invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw rethrow(requireNonNullElse(e.getCause(), e));
    }
  }

  /** A mock may throw whatever its method declares. */
  @SuppressWarnings("unchecked")
  static <E extends Throwable> RuntimeException rethrow(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
