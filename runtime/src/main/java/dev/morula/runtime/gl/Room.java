package dev.morula.runtime.gl;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How much memory a GL function reads or writes through its first pointer, where its name tells.
 */
final class Room {
  private static final Pattern UNIFORM =
      Pattern.compile("gl(Program)?Uniform(Matrix)?(\\d)(?:x(\\d))?(?:f|i|ui)v");

  private Room() {}

  /** Gives the bytes from the call's Java arguments. */
  static ToLongFunction<@Nullable Object[]> neededBy(String name) {
    Matcher uniform = UNIFORM.matcher(name);
    if (uniform.matches()) {
      int columns = Integer.parseInt(uniform.group(3));
      int rows =
          uniform.group(2) == null
              ? 1
              : Integer.parseInt(requireNonNullElse(uniform.group(4), uniform.group(3)));
      return times(uniform.group(1) == null ? 1 : 2, (long) Float.BYTES * columns * rows);
    } else if (name.matches("gl(Gen|Delete)\\w+s(OES)?")) {
      return times(0, Integer.BYTES);
    } else if (name.matches("gl(Load|Mult)Matrix[fx](OES)?")) {
      return _ -> 16 * Float.BYTES;
    }
    return switch (name) {
      case "glBufferData", "glDrawElements" -> times(1, 1);
      case "glBufferSubData" -> times(2, 1);
      default -> _ -> 0;
    };
  }

  private static ToLongFunction<@Nullable Object[]> times(int countAt, long bytes) {
    return arguments -> bytes * (Integer) requireNonNull(arguments[countAt]);
  }
}
