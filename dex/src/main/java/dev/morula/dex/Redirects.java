package dev.morula.dex;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls to send elsewhere, for what Android's {@code java.*} does otherwise than the JDK's. */
public final class Redirects {
  /** Leaves every call as it is. */
  public static final Redirects NONE = new Redirects(Map.of());

  private final Map<String, String> targets;

  /** The names and descriptors of all redirected methods, so that other calls need no look-up. */
  private final Set<String> signatures = new HashSet<>();

  /**
   * @param targets from a method, such as {@code java/io/FileDescriptor.getInt$()I}, to a static
   *     method of a class, such as {@code some/Owner.getInt}. The target takes the same arguments,
   *     after the receiver if there is one. It ends in its descriptor if it takes the receiver as a
   *     supertype.
   */
  public Redirects(Map<String, String> targets) {
    this.targets = Map.copyOf(targets);
    targets.keySet().forEach(key -> signatures.add(key.substring(key.indexOf('.') + 1)));
  }

  /**
   * The key for an argument of a class's constructors with {@code count} parameters, or of all for
   * zero. Its target takes the argument, and returns the one to pass instead.
   */
  public static String argumentOf(String owner, int position, int count, String typeDescriptor) {
    return "argument " + position + "/" + count + typeDescriptor + owner;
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
    return afterCreationOf(owner) + "()V";
  }

  /** As {@link #afterPlainCreationOf}, for every constructor. */
  public static String afterCreationOf(String owner) {
    return "after new " + owner;
  }

  @Nullable String filterOf(String owner, int position, int count, String typeDescriptor) {
    return targets.getOrDefault(
        argumentOf(owner, position, count, typeDescriptor),
        targets.get(argumentOf(owner, position, 0, typeDescriptor)));
  }

  boolean hasAny(String name, String descriptor) {
    return signatures.contains(name + descriptor);
  }

  @Nullable String targetOf(String owner, String name, String descriptor) {
    return targets.get(owner + "." + name + descriptor);
  }

  @Nullable String finisherOf(String owner, String descriptor) {
    return targets.getOrDefault(
        afterCreationOf(owner) + descriptor, targets.get(afterCreationOf(owner)));
  }

  String substituteFor(String owner) {
    return targets.getOrDefault(creationOf(owner), owner);
  }
}
