package test.junit3;

import android.content.Intent;
import android.test.ActivityUnitTestCase;
import android.test.UiThreadTest;

public final class LoneScreenTest extends ActivityUnitTestCase<Screen> {
  public LoneScreenTest() {
    super(Screen.class);
  }

  @UiThreadTest
  public void testRequestsAreRecorded() {
    Screen screen = startActivity(new Intent(), null, null);
    screen.startActivityForResult(new Intent("next"), 7);
    screen.finish();
    assertEquals("next", getStartedActivityIntent().getAction());
    assertEquals(7, getStartedActivityRequest());
    assertTrue(isFinishCalled());
  }
}
