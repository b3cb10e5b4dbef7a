package test.react;

import android.app.Application;
import com.facebook.react.ReactActivity;
import com.facebook.react.ReactActivityDelegate;
import com.facebook.react.ReactApplication;
import com.facebook.react.ReactHost;
import com.facebook.react.ReactNativeHost;
import com.facebook.react.ReactPackage;
import com.facebook.react.defaults.DefaultNewArchitectureEntryPoint;
import com.facebook.react.defaults.DefaultReactActivityDelegate;
import com.facebook.react.defaults.DefaultReactHost;
import com.facebook.react.defaults.DefaultReactNativeHost;
import com.facebook.react.shell.MainReactPackage;
import com.facebook.react.soloader.OpenSourceMergedSoMapping;
import com.facebook.soloader.SoLoader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** React Native on Hermes and the new architecture. */
public class App extends Application implements ReactApplication {
  private final ReactNativeHost host =
      new DefaultReactNativeHost(this) {
        @Override
        public boolean getUseDeveloperSupport() {
          return false;
        }

        @Override
        protected List<ReactPackage> getPackages() {
          return List.of(new MainReactPackage());
        }

        @Override
        protected boolean isNewArchEnabled() {
          return true;
        }
      };

  @Override
  public void onCreate() {
    super.onCreate();
    try {
      SoLoader.init(this, OpenSourceMergedSoMapping.INSTANCE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    DefaultNewArchitectureEntryPoint.load();
  }

  @Override
  public ReactNativeHost getReactNativeHost() {
    return host;
  }

  @Override
  public ReactHost getReactHost() {
    return DefaultReactHost.getDefaultReactHost(this, host, null);
  }

  public static class Main extends ReactActivity {
    @Override
    protected ReactActivityDelegate createReactActivityDelegate() {
      return new DefaultReactActivityDelegate(this, "app", true);
    }
  }
}
