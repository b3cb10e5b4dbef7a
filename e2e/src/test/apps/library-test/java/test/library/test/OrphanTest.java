package test.library.test;

import com.android.server.SystemService;
import org.junit.Test;

/** Its superclass is there to compile against, and is missing on the device. */
public class OrphanTest extends SystemService {
  public OrphanTest() {
    super(null);
  }

  @Override
  public void onStart() {}

  @Test
  public void isNeverFound() {}
}
