package android.test;

import android.app.Application;
import android.app.Instrumentation;
import android.content.Context;
import org.jspecify.annotations.Nullable;

/** Tests an application object that the test makes and ends. */
public abstract class ApplicationTestCase<T extends Application> extends AndroidTestCase {
  private final Class<T> type;
  private @Nullable T application;
  private @Nullable Context systemContext;

  public ApplicationTestCase(Class<T> type) {
    this.type = type;
  }

  public @Nullable T getApplication() {
    return application;
  }

  public @Nullable Context getSystemContext() {
    return systemContext;
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    systemContext = getContext();
  }

  protected final void createApplication() {
    assertNull("The application has been made already", application);
    application = attached();
    application.onCreate();
  }

  protected final void terminateApplication() {
    if (application != null) {
      application.onTerminate();
    }
  }

  @Override
  protected void tearDown() throws Exception {
    terminateApplication();
    application = null;
    scrubClass(ApplicationTestCase.class);
    super.tearDown();
  }

  public final void testApplicationTestCaseSetUpProperly() throws Exception {
    assertNotNull(attached());
  }

  private T attached() {
    try {
      return type.cast(Instrumentation.newApplication(type, getContext()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot make " + type.getName(), e);
    }
  }
}
