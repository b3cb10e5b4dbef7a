package dev.morula.e2e.scenario;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** A test that starts on the shared device's Home screen. */
@ExtendWith(SharedDevice.Resolver.class)
abstract class DeviceTest {
  SharedDevice device;

  @BeforeEach
  void goHome(SharedDevice shared) {
    device = shared;
    device.reset();
  }
}
