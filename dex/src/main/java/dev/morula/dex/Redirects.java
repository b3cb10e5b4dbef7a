package dev.morula.dex;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calls to send elsewhere, for the methods that only Android's {@code java.*} has.
 *
 * @param targets from a method, such as {@code java/io/FileDescriptor.getInt$()I}, to a static
 *     method of a class, such as {@code some/Owner.getInt}. The target takes the same arguments,
 *     after the receiver if there is one.
 */
public record Redirects(Map<String, String> targets) {
  /** Leaves every call as it is. */
  public static final Redirects NONE = new Redirects(Map.of());

  public Redirects {
    targets = Map.copyOf(targets);
  }

  @Nullable String targetOf(String owner, String name, String descriptor) {
    return targets.isEmpty() ? null : targets.get(owner + "." + name + descriptor);
  }
}
