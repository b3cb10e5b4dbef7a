package android.test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import junit.framework.Assert;
import org.jspecify.annotations.Nullable;

/** Assertions that JUnit 3 lacks. */
public final class MoreAsserts {
  private MoreAsserts() {}

  public static void assertAssignableFrom(Class<?> expected, Object actual) {
    assertAssignableFrom(expected, actual.getClass());
  }

  public static void assertAssignableFrom(Class<?> expected, Class<?> actual) {
    check(null, expected.isAssignableFrom(actual), "%s is no %s", actual, expected);
  }

  public static void assertNotEqual(Object unexpected, Object actual) {
    assertNotEqual(null, unexpected, actual);
  }

  public static void assertNotEqual(@Nullable String message, Object unexpected, Object actual) {
    check(message, !Objects.equals(unexpected, actual), "expected not to be <%s>", unexpected);
  }

  public static void assertEquals(byte[] expected, byte[] actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(@Nullable String message, byte[] expected, byte[] actual) {
    check(
        message,
        Arrays.equals(expected, actual),
        "expected %s but was %s",
        Arrays.toString(expected),
        Arrays.toString(actual));
  }

  public static void assertEquals(int[] expected, int[] actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(@Nullable String message, int[] expected, int[] actual) {
    check(
        message,
        Arrays.equals(expected, actual),
        "expected %s but was %s",
        Arrays.toString(expected),
        Arrays.toString(actual));
  }

  public static void assertEquals(long[] expected, long[] actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(@Nullable String message, long[] expected, long[] actual) {
    check(
        message,
        Arrays.equals(expected, actual),
        "expected %s but was %s",
        Arrays.toString(expected),
        Arrays.toString(actual));
  }

  public static void assertEquals(double[] expected, double[] actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(@Nullable String message, double[] expected, double[] actual) {
    check(
        message,
        Arrays.equals(expected, actual),
        "expected %s but was %s",
        Arrays.toString(expected),
        Arrays.toString(actual));
  }

  public static void assertEquals(Object[] expected, Object[] actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(@Nullable String message, Object[] expected, Object[] actual) {
    check(
        message,
        Arrays.equals(expected, actual),
        "expected %s but was %s",
        Arrays.toString(expected),
        Arrays.toString(actual));
  }

  public static void assertEquals(Set<?> expected, Set<?> actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(@Nullable String message, Set<?> expected, Set<?> actual) {
    check(message, expected.equals(actual), "expected %s but was %s", expected, actual);
  }

  public static MatchResult assertMatchesRegex(String regex, String actual) {
    return assertMatchesRegex(null, regex, actual);
  }

  public static MatchResult assertMatchesRegex(
      @Nullable String message, String regex, String actual) {
    Matcher matcher = Pattern.compile(regex).matcher(String.valueOf(actual));
    check(
        message,
        actual != null && matcher.matches(),
        "expected to match <%s> but was <%s>",
        regex,
        actual);
    return matcher;
  }

  public static void assertNotMatchesRegex(String regex, String actual) {
    assertNotMatchesRegex(null, regex, actual);
  }

  public static void assertNotMatchesRegex(@Nullable String message, String regex, String actual) {
    check(
        message,
        !Pattern.compile(regex).matcher(actual).matches(),
        "expected not to match <%s> but was <%s>",
        regex,
        actual);
  }

  public static MatchResult assertContainsRegex(String regex, String actual) {
    return assertContainsRegex(null, regex, actual);
  }

  public static MatchResult assertContainsRegex(
      @Nullable String message, String regex, String actual) {
    Matcher matcher = Pattern.compile(regex).matcher(String.valueOf(actual));
    check(
        message,
        actual != null && matcher.find(),
        "expected to contain <%s> but was <%s>",
        regex,
        actual);
    return matcher;
  }

  public static void assertNotContainsRegex(String regex, String actual) {
    assertNotContainsRegex(null, regex, actual);
  }

  public static void assertNotContainsRegex(@Nullable String message, String regex, String actual) {
    check(
        message,
        !Pattern.compile(regex).matcher(actual).find(),
        "expected not to contain <%s> but was <%s>",
        regex,
        actual);
  }

  public static void assertContentsInOrder(Iterable<?> actual, Object... expected) {
    assertContentsInOrder(null, actual, expected);
  }

  public static void assertContentsInOrder(
      @Nullable String message, Iterable<?> actual, Object... expected) {
    assertEquals(message, expected, listOf(actual).toArray());
  }

  public static void assertContentsInAnyOrder(Iterable<?> actual, Object... expected) {
    assertContentsInAnyOrder(null, actual, expected);
  }

  public static void assertContentsInAnyOrder(
      @Nullable String message, Iterable<?> actual, Object... expected) {
    List<Object> left = listOf(actual);
    check(
        message,
        Stream.of(expected).allMatch(left::remove) && left.isEmpty(),
        "expected %s in any order but was %s",
        Arrays.toString(expected),
        listOf(actual));
  }

  public static void assertEmpty(Iterable<?> actual) {
    assertEmpty(null, actual);
  }

  public static void assertEmpty(@Nullable String message, Iterable<?> actual) {
    check(message, !actual.iterator().hasNext(), "expected to be empty but was %s", listOf(actual));
  }

  public static void assertEmpty(Map<?, ?> actual) {
    assertEmpty(null, actual);
  }

  public static void assertEmpty(@Nullable String message, Map<?, ?> actual) {
    assertEmpty(message, actual.entrySet());
  }

  public static void assertNotEmpty(Iterable<?> actual) {
    assertNotEmpty(null, actual);
  }

  public static void assertNotEmpty(@Nullable String message, Iterable<?> actual) {
    check(message, actual.iterator().hasNext(), "expected not to be empty");
  }

  public static void assertNotEmpty(Map<?, ?> actual) {
    assertNotEmpty(null, actual);
  }

  public static void assertNotEmpty(@Nullable String message, Map<?, ?> actual) {
    assertNotEmpty(message, actual.entrySet());
  }

  public static void checkEqualsAndHashCodeMethods(Object first, Object second, boolean equal) {
    checkEqualsAndHashCodeMethods(null, first, second, equal);
  }

  public static void checkEqualsAndHashCodeMethods(
      @Nullable String message, Object first, Object second, boolean equal) {
    Assert.assertEquals(message, equal, Objects.equals(first, second));
    Assert.assertEquals(message, equal, Objects.equals(second, first));
    check(
        message,
        !equal || Objects.hashCode(first) == Objects.hashCode(second),
        "%s and %s are equal, and have different hash codes",
        first,
        second);
  }

  private static List<Object> listOf(Iterable<?> items) {
    List<Object> list = new ArrayList<>();
    items.forEach(list::add);
    return list;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void check(
      @Nullable String message, boolean holds, String fault, @Nullable Object... values) {
    if (!holds) {
      Assert.fail((message == null ? "" : message + " ") + fault.formatted(values));
    }
  }
}
