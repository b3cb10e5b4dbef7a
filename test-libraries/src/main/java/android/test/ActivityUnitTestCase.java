package android.test;

import static java.util.Objects.requireNonNullElseGet;

import android.app.Activity;
import android.app.Application;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.os.Bundle;
import android.test.mock.MockApplication;
import android.view.Window;
import org.jspecify.annotations.Nullable;

/** Tests an activity that the system does not know of. What it asks of the system is recorded. */
public abstract class ActivityUnitTestCase<T extends Activity> extends ActivityTestCase {
  /** An activity that has a parent hands these requests to it. */
  private static final class Parent extends Activity {
    int orientation;
    @Nullable Intent started;
    int startedRequest = -1;
    boolean finished;
    int finishedRequest = -1;

    @Override
    public void setRequestedOrientation(int requested) {
      orientation = requested;
    }

    @Override
    public int getRequestedOrientation() {
      return orientation;
    }

    @Override
    public @Nullable Window getWindow() {
      return null;
    }

    @Override
    public void startActivityFromChild(
        Activity child, Intent intent, int request, @Nullable Bundle options) {
      started = intent;
      startedRequest = request;
    }

    @Override
    public void finishFromChild(Activity child) {
      finished = true;
    }

    @Override
    public void finishActivityFromChild(Activity child, int request) {
      finished = true;
      finishedRequest = request;
    }
  }

  private final Class<T> type;
  private @Nullable Context context;
  private @Nullable Application application;
  private @Nullable Parent parent;

  public ActivityUnitTestCase(Class<T> type) {
    this.type = type;
  }

  @Override
  public @Nullable T getActivity() {
    return type.cast(super.getActivity());
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    context = getInstrumentation().getTargetContext();
  }

  /** Makes the activity, and calls its {@code onCreate} alone. */
  protected T startActivity(Intent intent, Bundle state, Object lastNonConfigurationInstance) {
    assertNull("The activity has been started already", getActivity());
    intent.setComponent(new ComponentName(type.getPackageName(), type.getName()));
    parent = new Parent();
    Activity activity;
    try {
      activity =
          getInstrumentation()
              .newActivity(
                  type,
                  context,
                  null,
                  requireNonNullElseGet(application, MockApplication::new),
                  intent,
                  new ActivityInfo(),
                  type.getName(),
                  parent,
                  null,
                  lastNonConfigurationInstance);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot make " + type.getName(), e);
    }
    setActivity(activity);
    getInstrumentation().callActivityOnCreate(activity, state);
    return type.cast(activity);
  }

  @Override
  protected void tearDown() throws Exception {
    setActivity(null);
    scrubClass(ActivityUnitTestCase.class);
    super.tearDown();
  }

  public void setApplication(Application application) {
    this.application = application;
  }

  public void setActivityContext(Context context) {
    this.context = context;
  }

  public int getRequestedOrientation() {
    return parent == null ? 0 : parent.orientation;
  }

  public @Nullable Intent getStartedActivityIntent() {
    return parent == null ? null : parent.started;
  }

  public int getStartedActivityRequest() {
    return parent == null ? 0 : parent.startedRequest;
  }

  public boolean isFinishCalled() {
    return parent != null && parent.finished;
  }

  public int getFinishedActivityRequest() {
    return parent == null ? 0 : parent.finishedRequest;
  }
}
