package test.ndk;

import android.graphics.Bitmap;
import android.system.Os;
import dalvik.annotation.optimization.CriticalNative;
import dalvik.annotation.optimization.FastNative;
import dalvik.system.BaseDexClassLoader;
import java.io.FileDescriptor;
import java.io.IOException;
import java.net.Socket;
import java.util.concurrent.FutureTask;
import test.shared.Answers;

/** Runs the checks of {@code checks.c}. */
public class Checks extends Answers {
  static {
    System.loadLibrary("checks");
  }

  @FastNative
  static native String run_check(String name, String argument, Object object) throws IOException;

  @CriticalNative
  private static native double sum(int a, long b, float c, int d, int e, int f, int g, long h);

  @CriticalNative
  private static native int negate(int value);

  private static native void unbound();

  /** Compiled code finds a null by a fault, which is the JVM's to handle. */
  static void followNulls() {
    for (int i = 0; i < 100_000; i++) {
      try {
        lengthOf(i % 10_000 == 0 ? null : "");
      } catch (NullPointerException expected) {
        // The next round goes on.
      }
    }
  }

  private static int lengthOf(String text) {
    return text.length();
  }

  @Override
  protected Object answer(String question, String argument) throws Exception {
    Os.setenv("FROM_JAVA", "set", true);
    switch (question) {
      case "critical":
        return sum(1, 2, 0.5f, 4, 5, 6, 7, 8) + " " + negate(3);
      case "unbound":
        unbound();
        return "called";
      case "load":
        System.loadLibrary(argument);
        return "loaded";
      case "path":
        return ((BaseDexClassLoader) getClass().getClassLoader())
            .findLibrary("base")
            .replaceFirst(".*/base.apk", "");
      case "descriptor":
        return run_check(question, "", FileDescriptor.err);
      case "emoji":
        return run_check(question, "😀", null).equals("240 😀");
      case "asset":
        return run_check(question, "", getContext().getAssets());
      case "bitmap":
        Bitmap bitmap = Bitmap.createBitmap(new int[] {0xff112233}, 1, 1, Bitmap.Config.ARGB_8888);
        return run_check(question, "", bitmap) + " " + Integer.toHexString(bitmap.getPixel(0, 0));
      case "frame":
        var task = new FutureTask<>(() -> run_check(question, "", null));
        getContext().getMainExecutor().execute(task);
        return task.get();
      case "listen":
        String bound = run_check(question, "", null);
        try (var client = new Socket("127.0.0.1", 80)) {
          return bound + " " + client.isConnected();
        }
      default:
        return run_check(question, argument, null);
    }
  }
}
