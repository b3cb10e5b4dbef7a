package dev.morula.runtime.jdk;

import dev.morula.runtime.mock.Mocks;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/** Gives the exceptions that the JVM itself throws the messages that ART gives them. */
final class ArtMessages {
  private record Wording(Pattern jvm, String art) {
    Wording(String jvm, String art) {
      this(Pattern.compile(jvm, Pattern.DOTALL), art);
    }
  }

  private static final Set<Class<?>> TYPES =
      Set.of(
          ArithmeticException.class,
          ArrayIndexOutOfBoundsException.class,
          ArrayStoreException.class,
          ClassCastException.class,
          NullPointerException.class,
          StringIndexOutOfBoundsException.class,
          UnsatisfiedLinkError.class);

  /** Patterns are compiled when the first such exception is read. */
  private static final class Known {
    static final Pattern CALL =
        Pattern.compile("Cannot invoke \"([^\"(]+)\\.([^\".(]+)\\(([^)]*)\\)\".*");

    static final List<Wording> ALL =
        List.of(
            new Wording(
                "'(\\S+ \\S+\\(.*\\))'",
                "No implementation found for $1 - is the library loaded, e.g. System.loadLibrary?"),
            new Wording("/ by zero", "divide by zero"),
            new Wording("Index (-?\\d+) out of bounds for length (\\d+)", "length=$2; index=$1"),
            new Wording(
                "class (\\S+) cannot be cast to class (\\S+) .*", "$1 cannot be cast to $2"),
            new Wording(
                "arraycopy: (source|destination) type (\\S+) is not an array",
                "$1 of type $2 is not an array"),
            new Wording(
                "Cannot read field \"(\\S+)\".*",
                "Attempt to read from field '$1' on a null object reference"),
            new Wording(
                "Cannot assign field \"(\\S+)\".*",
                "Attempt to write to field '$1' on a null object reference"),
            new Wording("Cannot read the array length.*", "Attempt to get length of null array"),
            new Wording("Cannot load from \\S+ array.*", "Attempt to read from null array"),
            new Wording("Cannot store to \\S+ array.*", "Attempt to write to null array"),
            new Wording("Cannot throw exception because.*", "throw with null exception"),
            new Wording(
                "Cannot enter synchronized block.*",
                "Null reference used for synchronization (monitor-enter)"));
  }

  private ArtMessages() {}

  /** Changes the exception itself, so that it reads the same wherever it is passed. */
  static Throwable reword(Throwable thrown) {
    String message =
        TYPES.contains(thrown.getClass()) && !Mocks.isMock(thrown) ? thrown.getMessage() : null;
    String art = message == null ? null : artsFor(message);
    if (art != null) {
      Unsafe unsafe = Unsafe.getUnsafe();
      unsafe.putReference(thrown, unsafe.objectFieldOffset(Throwable.class, "detailMessage"), art);
    }
    return thrown;
  }

  private static @Nullable String artsFor(String message) {
    Matcher call = Known.CALL.matcher(message);
    if (call.matches()) {
      return nullCall(whole(call.group(1)), call.group(2), whole(call.group(3)));
    }
    for (Wording wording : Known.ALL) {
      Matcher found = wording.jvm().matcher(message);
      if (found.matches()) {
        return found.replaceFirst(wording.art());
      }
    }
    return null;
  }

  /** The JVM leaves out the package of these two classes. */
  private static String whole(String types) {
    return types.replaceAll("(?<![\\w.$])(?=String|Object)", "java.lang.");
  }

  /** ART also names what the method returns, which takes the class. */
  private static String nullCall(String owner, String name, String parameters) {
    String kind = "virtual";
    String result = "";
    try {
      Class<?> type = Class.forName(owner, false, Thread.currentThread().getContextClassLoader());
      kind = type.isInterface() ? "interface" : kind;
      result =
          Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
              .filter(method -> method.getName().equals(name) && !method.isBridge())
              .filter(
                  method ->
                      Stream.of(method.getParameterTypes())
                          .map(Class::getTypeName)
                          .collect(Collectors.joining(", "))
                          .equals(parameters))
              .map(method -> method.getReturnType().getTypeName() + " ")
              .findFirst()
              .orElse("");
    } catch (ClassNotFoundException | LinkageError ofAnotherLoader) {
      // The rest of the message holds.
    }
    return "Attempt to invoke %s method '%s%s.%s(%s)' on a null object reference"
        .formatted(kind, result, owner, name, parameters);
  }
}
