package dev.morula.runtime.jdk;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.ServesApps;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What reflection tells of packages, methods and look-ups, in ART's words. */
@ServesApps({
  Class.class,
  Constructor.class,
  Method.class,
  MethodHandles.class,
  MethodHandles.Lookup.class,
  Package.class,
  StackWalker.Option.class
})
public final class AppDescriptions {
  private static final String NO_NAME = "Unknown";
  private static final String NO_VERSION = "0.0";

  /** Android has no modules, and so none of the modes that came with them. */
  private static final int OLD_MODES = 0xf;

  /**
   * The packages that were found by a class. One that a loader has defined has what it was given.
   */
  private static final Set<Package> OF_CLASSES =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private AppDescriptions() {}

  public static <T> Class<? extends T> asSubclass(Class<?> type, Class<T> wanted) {
    if (!wanted.isAssignableFrom(type)) {
      throw new ClassCastException(type + " cannot be cast to " + wanted.getName());
    }
    return type.asSubclass(wanted);
  }

  public static @Nullable Package getPackage(Class<?> type) {
    Package found = type.getPackage();
    OF_CLASSES.add(found);
    return found;
  }

  public static MethodHandle collectArguments(
      MethodHandle target, int position, MethodHandle filter) {
    boolean adds = filter.type().returnType() == void.class;
    Objects.checkIndex(position, target.type().parameterCount() + (adds ? 1 : 0));
    return MethodHandles.collectArguments(target, position, filter);
  }

  public static int lookupModes(MethodHandles.Lookup lookup) {
    int modes = lookup.lookupModes();
    return modes == MethodHandles.Lookup.UNCONDITIONAL
        ? MethodHandles.Lookup.PUBLIC
        : modes & OLD_MODES;
  }

  public static StackWalker.Option[] values() {
    return EnumSet.complementOf(EnumSet.of(StackWalker.Option.DROP_METHOD_INFO))
        .toArray(StackWalker.Option[]::new);
  }

  public static String toGenericString(Method method) {
    return withoutBounds(method);
  }

  public static String toGenericString(Constructor<?> constructor) {
    return withoutBounds(constructor);
  }

  private static String withoutBounds(Executable member) {
    String text = member.toGenericString();
    if (member.getTypeParameters().length == 0) {
      return text;
    }
    int start = text.indexOf('<');
    int end = start;
    for (int depth = 1; depth > 0; ) {
      end++;
      depth += text.charAt(end) == '<' ? 1 : text.charAt(end) == '>' ? -1 : 0;
    }
    return Stream.of(member.getTypeParameters())
        .map(TypeVariable::getName)
        .collect(Collectors.joining(",", text.substring(0, start + 1), text.substring(end)));
  }

  public static @Nullable String getSpecificationTitle(Package owner) {
    return orDefault(owner, owner.getSpecificationTitle(), NO_NAME);
  }

  public static @Nullable String getSpecificationVendor(Package owner) {
    return orDefault(owner, owner.getSpecificationVendor(), NO_NAME);
  }

  public static @Nullable String getSpecificationVersion(Package owner) {
    return orDefault(owner, owner.getSpecificationVersion(), NO_VERSION);
  }

  public static @Nullable String getImplementationTitle(Package owner) {
    return orDefault(owner, owner.getImplementationTitle(), NO_NAME);
  }

  public static @Nullable String getImplementationVendor(Package owner) {
    return orDefault(owner, owner.getImplementationVendor(), NO_NAME);
  }

  public static @Nullable String getImplementationVersion(Package owner) {
    return orDefault(owner, owner.getImplementationVersion(), NO_VERSION);
  }

  private static @Nullable String orDefault(Package owner, @Nullable String value, String missing) {
    return OF_CLASSES.contains(owner) ? requireNonNullElse(value, missing) : value;
  }
}
