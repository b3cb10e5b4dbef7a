package dev.morula.server.hardware.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.hardware.ICameraService;
import android.hardware.ICameraServiceListener;
import android.hardware.camera2.ICameraDeviceCallbacks;
import android.os.ServiceSpecificException;
import dev.morula.runtime.camera.Lens;
import dev.morula.server.apps.process.Importance;
import dev.morula.server.core.Caller;
import dev.morula.server.core.FakeLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CamerasTest {
  private static final int ONE = 10001;
  private static final int OTHER = 10002;

  private final Map<Integer, Importance> importance =
      new HashMap<>(Map.of(ONE, Importance.TOP, OTHER, Importance.TOP));
  private final List<String> events = new ArrayList<>();
  private final Cameras cameras =
      new Cameras(
          new FakeLoop(),
          uid -> importance.getOrDefault(uid, Importance.CACHED),
          status ->
              events.add(
                  status.cameraId
                      + (status.status == ICameraServiceListener.STATUS_PRESENT
                          ? " free"
                          : " busy")));

  private Object open(Lens lens, int uid) {
    var token = new Object();
    cameras.open(
        lens,
        new Cameras.Client(
            token, new Caller(uid, uid), "app", error -> events.add(uid + " lost " + error)));
    return token;
  }

  private void assertRefused(int uid, int error) {
    assertThatThrownBy(() -> open(Lens.BACK, uid))
        .isInstanceOfSatisfying(
            ServiceSpecificException.class, e -> assertThat(e.errorCode).isEqualTo(error));
  }

  @Test
  void anAppThatMattersAsMuchTakesTheCameraAway() {
    Object first = open(Lens.BACK, ONE);
    open(Lens.BACK, OTHER);
    cameras.close(first);
    assertThat(events)
        .containsExactly(
            "0 busy",
            "0 free",
            ONE + " lost " + ICameraDeviceCallbacks.ERROR_CAMERA_DISCONNECTED,
            "0 busy");
  }

  @Test
  void anAppThatMattersLessGetsOnlyTheOtherCamera() {
    importance.put(OTHER, Importance.FOREGROUND_SERVICE);
    open(Lens.BACK, ONE);
    assertRefused(OTHER, ICameraService.ERROR_CAMERA_IN_USE);
    open(Lens.FRONT, OTHER);
    assertThat(events).containsExactly("0 busy", "1 busy");
  }

  @Test
  void anAppInTheBackgroundOpensNoneAndLosesItsOwn() {
    open(Lens.FRONT, ONE);
    importance.put(ONE, Importance.SERVICE);
    assertRefused(ONE, ICameraService.ERROR_DISABLED);
    cameras.uidIdle(ONE);
    assertThat(events)
        .endsWith("1 free", ONE + " lost " + ICameraDeviceCallbacks.ERROR_CAMERA_DISABLED);
  }
}
