package test.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import android.os.Process;
import androidx.test.platform.app.InstrumentationRegistry;
import androidx.test.platform.io.PlatformTestStorageRegistry;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.Test;

/** Three tests on two devices pass only if each has a process of its own. */
public class CounterTest {
  private static String argument(String name) {
    return InstrumentationRegistry.getArguments().getString(name);
  }

  @Test
  public void counts() {
    assertEquals(1, Counter.next());
  }

  @Test
  public void writes() throws IOException {
    assertEquals(1, Counter.next());
    try (OutputStream out =
        PlatformTestStorageRegistry.getInstance().openOutputFile("greeting.txt")) {
      out.write(argument("greeting").getBytes(UTF_8));
    }
  }

  @Test
  public void survives() {
    if (argument("crash") != null) {
      Process.killProcess(Process.myPid());
    }
    assertEquals(1, Counter.next());
  }
}
