package android.test;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.content.Intent;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Tests an activity that is started once for all the tests of a class. */
public abstract class SingleLaunchActivityTestCase<T extends Activity>
    extends InstrumentationTestCase {
  /** JUnit makes an instance for each test before it runs the first. */
  private static final AtomicInteger TESTS_LEFT = new AtomicInteger();

  private static final AtomicReference<@Nullable Activity> SHARED = new AtomicReference<>();

  private final Class<T> type;

  public SingleLaunchActivityTestCase(String unusedPackage, Class<T> type) {
    this.type = type;
    TESTS_LEFT.incrementAndGet();
  }

  public @Nullable T getActivity() {
    return type.cast(SHARED.get());
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    if (!type.isInstance(SHARED.get())) {
      getInstrumentation().setInTouchMode(false);
      SHARED.set(
          launchActivityWithIntent(
              getInstrumentation().getTargetContext().getPackageName(),
              type,
              new Intent(Intent.ACTION_MAIN)));
    }
  }

  @Override
  protected void tearDown() throws Exception {
    if (TESTS_LEFT.decrementAndGet() == 0) {
      requireNonNull(SHARED.getAndSet(null)).finish();
    }
    super.tearDown();
  }

  public void testActivityTestCaseSetUpProperly() throws Exception {
    assertNotNull("The activity did not start", getActivity());
  }
}
