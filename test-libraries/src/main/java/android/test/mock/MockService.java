package android.test.mock;

import android.app.Application;
import android.app.Service;
import android.content.Context;

/** Lets a test run a service that the system has not made. */
public class MockService {
  private MockService() {}

  public static void attachForTesting(
      Service service, Context context, String className, Application application) {
    service.attach(context, null, className, null, application, null);
  }
}
