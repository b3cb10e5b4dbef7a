package test.desk.test;

import android.os.Handler;
import android.os.Looper;
import java.util.concurrent.CountDownLatch;
import org.junit.Test;

/** Tests that take their process down. They run after the others, by the order of the names. */
public class FatalTest {
  @Test
  public void crashes() throws InterruptedException {
    new Handler(Looper.getMainLooper())
        .post(
            () -> {
              throw new IllegalStateException("The app has a bug");
            });
    new CountDownLatch(1).await();
  }

  @Test
  public void hangs() throws InterruptedException {
    new CountDownLatch(1).await();
  }
}
