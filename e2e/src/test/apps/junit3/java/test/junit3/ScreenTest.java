package test.junit3;

import android.test.ActivityInstrumentationTestCase2;
import android.test.TouchUtils;
import android.test.UiThreadTest;
import android.test.ViewAsserts;

public final class ScreenTest extends ActivityInstrumentationTestCase2<Screen> {
  public ScreenTest() {
    super(Screen.class);
  }

  public void testATouchClicks() {
    setActivityInitialTouchMode(true);
    TouchUtils.clickView(this, getActivity().button);
    assertEquals(1, getActivity().clicks);
    ViewAsserts.assertOnScreen(getActivity().getWindow().getDecorView(), getActivity().button);
  }

  @UiThreadTest
  public void testRunsOnTheMainThread() {
    assertTrue(getActivity().getMainLooper().isCurrentThread());
  }
}
