package android.test.mock;

import android.app.Application;
import android.content.res.Configuration;

/** An application whose life-cycle methods throw. */
public class MockApplication extends Application {
  @Override
  public void onCreate() {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public void onTerminate() {
    throw new UnsupportedOperationException("mock object, not implemented");
  }

  @Override
  public void onConfigurationChanged(Configuration configuration) {
    throw new UnsupportedOperationException("mock object, not implemented");
  }
}
