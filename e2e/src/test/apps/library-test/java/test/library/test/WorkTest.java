package test.library.test;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import android.Manifest;
import android.content.Context;
import android.content.pm.PackageManager;
import android.content.res.Configuration;
import android.graphics.Color;
import android.os.SystemClock;
import androidx.test.core.app.ActivityScenario;
import androidx.test.platform.app.InstrumentationRegistry;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;

public class WorkTest {
  private final Context context = InstrumentationRegistry.getInstrumentation().getTargetContext();

  @Test
  public void failsOnce() throws IOException {
    assertFalse(new File(context.getCacheDir(), "tried").createNewFile());
  }

  @Test
  public void failsOnAScreen() {
    try (var scenario = ActivityScenario.launch(Screen.class)) {
      scenario.onActivity(
          screen -> {
            screen.label.setText("After");
            screen.label.setBackgroundColor(Color.RED);
          });
      // Long enough for the film to see it.
      SystemClock.sleep(1000);
      throw new AssertionError("The save failed", new IOException("Disk full"));
    }
  }

  @Test
  public void findsItsDevice() throws Exception {
    Configuration screen = context.getResources().getConfiguration();
    assertEquals(
        "fr-FR 360", screen.getLocales().get(0).toLanguageTag() + " " + screen.screenWidthDp);
    assertEquals(
        PackageManager.PERMISSION_GRANTED, context.checkSelfPermission(Manifest.permission.CAMERA));
    assertEquals(1, context.getPackageManager().getPackageInfo("test.extra", 0).splitNames.length);
    byte[] fixture = Files.readAllBytes(Path.of("/data/local/tmp/fixtures/deep/in.txt"));
    String output = InstrumentationRegistry.getArguments().getString("additionalTestOutputDir");
    Files.write(Path.of(output, "copy.txt"), fixture);
    Files.write(context.getFilesDir().toPath().resolve("own.txt"), fixture);
  }
}
