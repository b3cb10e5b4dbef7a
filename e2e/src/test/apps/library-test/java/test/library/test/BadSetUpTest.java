package test.library.test;

import org.junit.BeforeClass;
import org.junit.Test;

public class BadSetUpTest {
  @BeforeClass
  public static void setUp() {
    throw new IllegalStateException("No database");
  }

  @Test
  public void first() {}

  @Test
  public void second() {}
}
