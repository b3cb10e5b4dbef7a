package android.test;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import android.app.Application;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.os.IBinder;
import android.test.mock.MockApplication;
import org.jspecify.annotations.Nullable;

/** Tests a service that the system does not know of, by calling its life-cycle methods. */
public abstract class ServiceTestCase<T extends Service> extends AndroidTestCase {
  private final Class<T> type;
  private @Nullable Context systemContext;
  private @Nullable Application application;
  private @Nullable T service;
  private @Nullable Intent boundWith;
  private boolean created;
  private int starts;

  public ServiceTestCase(Class<T> type) {
    this.type = type;
  }

  public @Nullable T getService() {
    return service;
  }

  public @Nullable Application getApplication() {
    return application;
  }

  public void setApplication(Application application) {
    this.application = application;
  }

  public @Nullable Context getSystemContext() {
    return systemContext;
  }

  @Override
  protected void setUp() throws Exception {
    super.setUp();
    systemContext = getContext();
  }

  protected void setupService() {
    application = requireNonNullElseGet(application, MockApplication::new);
    try {
      service = type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot make " + type.getName(), e);
    }
    service.attach(getContext(), null, type.getName(), null, application, null);
  }

  protected void startService(Intent intent) {
    created().onStartCommand(intent, 0, ++starts);
  }

  protected @Nullable IBinder bindService(Intent intent) {
    boundWith = intent.cloneFilter();
    return created().onBind(intent);
  }

  protected void shutdownService() {
    if (service != null && created) {
      if (boundWith != null) {
        service.onUnbind(boundWith);
      }
      service.onDestroy();
    }
    boundWith = null;
    created = false;
  }

  @Override
  protected void tearDown() throws Exception {
    shutdownService();
    service = null;
    scrubClass(ServiceTestCase.class);
    super.tearDown();
  }

  public void testServiceTestCaseSetUpProperly() throws Exception {
    setupService();
    assertNotNull(service);
  }

  private T created() {
    if (service == null) {
      setupService();
    }
    T made = requireNonNull(service);
    if (!created) {
      made.onCreate();
      created = true;
    }
    return made;
  }
}
