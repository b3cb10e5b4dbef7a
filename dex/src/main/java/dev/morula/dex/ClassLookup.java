package dev.morula.dex;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers questions about the classes outside a dex path. Classes have their internal names. */
public interface ClassLookup {
  /**
   * A class's place in the hierarchy.
   *
   * @param superName null for {@code java/lang/Object} alone
   */
  record Header(
      boolean isPublic, boolean isInterface, @Nullable String superName, List<String> interfaces) {}

  /** The class, or null if it is absent or cannot be loaded. */
  @Nullable Header find(String name);

  /**
   * The modifiers of each field and method that a class declares, by name and descriptor, such as
   * {@code count:I} and {@code size:()I}.
   */
  Map<String, Integer> members(String name);

  /** Looks classes up in a class loader, without initialising them. */
  static ClassLookup of(ClassLoader parent) {
    return new LoaderLookup(parent);
  }
}
