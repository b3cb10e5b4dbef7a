package com.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.morula.device.By;
import dev.morula.device.Device;
import dev.morula.device.DeviceExtension;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SettingsTest {
  @RegisterExtension static final DeviceExtension MORULA = new DeviceExtension();

  @Test
  void settingsOpensFromHome(Device device) throws IOException {
    device.ui().tap(By.text("Settings"));
    assertTrue(device.tasks().getFirst().getFirst().contains("settings"));
  }
}
