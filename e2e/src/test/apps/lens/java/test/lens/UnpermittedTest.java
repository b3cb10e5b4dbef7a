package test.lens;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.content.pm.PackageManager;
import android.hardware.Camera;
import org.junit.Test;

/** Runs before the app is granted the camera. */
@SuppressWarnings("deprecation")
public class UnpermittedTest extends LensTest {
  @Test
  public void camerasAreListedButDoNotOpen() throws Exception {
    assertTrue(context.getPackageManager().hasSystemFeature(PackageManager.FEATURE_CAMERA));
    assertTrue(context.getPackageManager().hasSystemFeature(PackageManager.FEATURE_CAMERA_FRONT));
    assertArrayEquals(new String[] {"0", "1"}, manager.getCameraIdList());
    assertEquals(2, Camera.getNumberOfCameras());
    assertThrows(SecurityException.class, () -> open("0"));
    assertEquals(
        "Fail to connect to camera service",
        assertThrows(RuntimeException.class, () -> Camera.open()).getMessage());
  }
}
