package test.library.test;

import androidx.test.platform.app.InstrumentationRegistry;
import java.util.concurrent.CountDownLatch;
import org.junit.AfterClass;
import org.junit.FixMethodOrder;
import org.junit.Test;
import org.junit.runners.MethodSorters;

/** It hangs where the argument {@code hang} says. */
@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class StuckTest {
  @Test
  public void comesFirst() {}

  @Test
  public void hangsIfAsked() throws InterruptedException {
    hangIf("test");
  }

  @AfterClass
  public static void exitIfAsked() {
    if (InstrumentationRegistry.getArguments().containsKey("exit")) {
      System.exit(0);
    }
  }

  static void hangIf(String place) throws InterruptedException {
    if (place.equals(InstrumentationRegistry.getArguments().getString("hang"))) {
      new CountDownLatch(1).await();
    }
  }
}
