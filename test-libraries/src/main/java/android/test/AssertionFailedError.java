package android.test;

/** A failed assertion that does not depend on JUnit's classes. */
public class AssertionFailedError extends Error {
  public AssertionFailedError() {}

  public AssertionFailedError(String message) {
    super(message);
  }
}
