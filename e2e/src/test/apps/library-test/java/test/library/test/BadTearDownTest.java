package test.library.test;

import org.junit.AfterClass;
import org.junit.Test;

public class BadTearDownTest {
  @AfterClass
  public static void tearDown() {
    throw new IllegalStateException("Still open");
  }

  @Test
  public void passesBeforeTheTearDown() {}
}
