package test.leaky;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.app.Activity;
import android.app.Application;
import android.app.Instrumentation;
import android.content.Intent;
import androidx.test.platform.app.InstrumentationRegistry;
import leakcanary.AppWatcher;
import leakcanary.LeakAssertions;
import org.junit.After;
import org.junit.Test;

/** LeakCanary judges the heap dump, and whether the runtime itself holds on to an activity. */
public class LeakTest {
  private final Instrumentation instrumentation = InstrumentationRegistry.getInstrumentation();

  private void openAndClose(boolean leak) {
    Application app = (Application) instrumentation.getTargetContext().getApplicationContext();
    AppWatcher watcher = AppWatcher.INSTANCE;
    if (!watcher.isInstalled()) {
      instrumentation.runOnMainSync(() -> watcher.manualInstall(app, 0));
    }
    Activity screen =
        instrumentation.startActivitySync(
            new Intent(app, Screen.class)
                .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK)
                .putExtra("leak", leak));
    instrumentation.waitForIdleSync();
    screen.finish();
    while (!screen.isDestroyed()) {
      instrumentation.waitForIdleSync();
    }
  }

  @After
  public void letGo() {
    Screen.kept = null;
  }

  @Test
  public void aLeakIsTracedToItsField() {
    openAndClose(true);
    String report =
        assertThrows(AssertionError.class, () -> LeakAssertions.INSTANCE.assertNoLeaks("leak"))
            .getMessage();
    assertTrue(
        report, report.contains("1 APPLICATION LEAKS") && report.contains("static Screen.kept"));
  }

  @Test
  public void anActivityThatDoesNotLeakIsCollected() {
    openAndClose(false);
    LeakAssertions.INSTANCE.assertNoLeaks("none");
  }
}
