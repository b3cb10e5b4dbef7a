package android.test;

import android.content.Loader;
import android.os.Handler;
import android.os.Looper;
import java.util.concurrent.CompletableFuture;

/** Tests loaders. */
public class LoaderTestCase extends AndroidTestCase {
  /** Starts the loader on the main thread, and waits for its first result. */
  public <T> T getLoaderResultSynchronously(Loader<T> loader) {
    var result = new CompletableFuture<T>();
    var listener =
        new Loader.OnLoadCompleteListener<T>() {
          @Override
          public void onLoadComplete(Loader<T> done, T data) {
            done.unregisterListener(this);
            done.stopLoading();
            done.reset();
            result.complete(data);
          }
        };
    new Handler(Looper.getMainLooper())
        .post(
            () -> {
              loader.registerListener(0, listener);
              loader.startLoading();
            });
    return result.join();
  }
}
