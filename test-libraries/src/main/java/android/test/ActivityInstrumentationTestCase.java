package android.test;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Intent;
import org.jspecify.annotations.Nullable;

/** Tests an activity that the system runs, and that is started before each test. */
public abstract class ActivityInstrumentationTestCase<T extends Activity> extends ActivityTestCase {
  private final Class<T> type;
  private final boolean touchMode;

  public ActivityInstrumentationTestCase(String unusedPackage, Class<T> type) {
    this(unusedPackage, type, false);
  }

  public ActivityInstrumentationTestCase(String unusedPackage, Class<T> type, boolean touchMode) {
    this.type = type;
    this.touchMode = touchMode;
  }

  @Override
  public @Nullable T getActivity() {
    return type.cast(super.getActivity());
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    getInstrumentation().setInTouchMode(touchMode);
    setActivity(
        launchActivityWithIntent(
            getInstrumentation().getTargetContext().getPackageName(),
            type,
            new Intent(Intent.ACTION_MAIN)));
  }

  @Override
  protected void tearDown() throws Exception {
    requireNonNull(getActivity()).finish();
    setActivity(null);
    scrubClass(ActivityInstrumentationTestCase.class);
    super.tearDown();
  }

  public void testActivityTestCaseSetUpProperly() throws Exception {
    assertNotNull("The activity did not start", getActivity());
  }
}
