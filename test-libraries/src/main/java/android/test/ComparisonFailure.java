package android.test;

/** Two strings that should have been equal. */
public class ComparisonFailure extends AssertionFailedError {
  public ComparisonFailure(String message, String expected, String actual) {
    super(
        String.valueOf(
            new junit.framework.ComparisonFailure(message, expected, actual).getMessage()));
  }
}
