package dev.morula.dex;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calls to send elsewhere, for the methods that only Android's {@code java.*} has.
 *
 * @param targets from a method, such as {@code java/io/FileDescriptor.getInt$()I}, to a static
 *     method of a class, such as {@code some/Owner.getInt}. The target takes the same arguments,
 *     after the receiver if there is one. It ends in its descriptor if it takes the receiver as a
 *     supertype.
 */
public record Redirects(Map<String, String> targets) {
  /** Leaves every call as it is. */
  public static final Redirects NONE = new Redirects(Map.of());

  public Redirects {
    targets = Map.copyOf(targets);
  }

  /**
   * The key for the first argument of a class's constructors, where that is a string. Its target
   * takes the string, and returns the one to pass instead.
   */
  public static String firstStringOf(String owner) {
    return owner + ".<init>(Ljava/lang/String;";
  }

  /** As {@link #firstStringOf}, where the first argument is a {@code File}. */
  public static String firstFileOf(String owner) {
    return owner + ".<init>(Ljava/io/File;";
  }

  @Nullable String filterOf(String owner, String constructorDescriptor) {
    if (constructorDescriptor.startsWith("(Ljava/io/File;")) {
      return targets.get(firstFileOf(owner));
    }
    return constructorDescriptor.startsWith("(Ljava/lang/String;")
        ? targets.get(firstStringOf(owner))
        : null;
  }

  @Nullable String targetOf(String owner, String name, String descriptor) {
    return targets.isEmpty() ? null : targets.get(owner + "." + name + descriptor);
  }

  /**
   * The key for creating and extending a class. Its target is a subclass with the same
   * constructors, which is created or extended instead.
   */
  public static String creationOf(String owner) {
    return "new " + owner;
  }

  /** The key for what is done to an object, taken as an Object, that {@code new X()} has made. */
  public static String afterPlainCreationOf(String owner) {
    return "after new " + owner;
  }

  @Nullable String finisherOf(String owner) {
    return targets.get(afterPlainCreationOf(owner));
  }

  String substituteFor(String owner) {
    return targets.getOrDefault(creationOf(owner), owner);
  }
}
