package android.test;

import static java.util.Objects.requireNonNullElse;

import android.app.Activity;
import android.content.Intent;
import org.jspecify.annotations.Nullable;

/** Tests an activity that the system runs. It starts when a test first asks for it. */
public abstract class ActivityInstrumentationTestCase2<T extends Activity>
    extends ActivityTestCase {
  private final Class<T> type;
  private @Nullable Intent intent;
  private boolean touchMode;

  public ActivityInstrumentationTestCase2(String unusedPackage, Class<T> type) {
    this(type);
  }

  public ActivityInstrumentationTestCase2(Class<T> type) {
    this.type = type;
  }

  @Override
  public @Nullable T getActivity() {
    if (super.getActivity() == null) {
      getInstrumentation().setInTouchMode(touchMode);
      String app = getInstrumentation().getTargetContext().getPackageName();
      setActivity(
          launchActivityWithIntent(
              app, type, requireNonNullElse(intent, new Intent(Intent.ACTION_MAIN))));
    }
    return type.cast(super.getActivity());
  }

  public void setActivityIntent(@Nullable Intent intent) {
    this.intent = intent;
  }

  public void setActivityInitialTouchMode(boolean touchMode) {
    this.touchMode = touchMode;
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    intent = null;
    touchMode = false;
  }

  @Override
  protected void tearDown() throws Exception {
    Activity activity = super.getActivity();
    if (activity != null) {
      activity.finish();
      setActivity(null);
    }
    scrubClass(ActivityInstrumentationTestCase2.class);
    super.tearDown();
  }

  /**
   * An activity cannot be started from the main thread, so it is started before the test goes
   * there.
   */
  @Override
  protected void runTest() throws Throwable {
    if (getClass().getMethod(getName()).isAnnotationPresent(UiThreadTest.class)) {
      getActivity();
    }
    super.runTest();
  }
}
