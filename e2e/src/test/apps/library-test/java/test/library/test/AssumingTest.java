package test.library.test;

import org.junit.Assume;
import org.junit.BeforeClass;
import org.junit.Test;

public class AssumingTest {
  @BeforeClass
  public static void assume() {
    Assume.assumeTrue(false);
  }

  @Test
  public void isNotForThisDevice() {}
}
