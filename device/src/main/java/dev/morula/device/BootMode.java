package dev.morula.device;

/** A way to boot other than the usual one. It holds until the device stops. */
public enum BootMode {
  /** Only the apps of the system image run. The others stay installed. */
  SAFE_MODE("ro.sys.safemode=1"),

  /**
   * Android's low-level factory test: no persistent app starts, and a test screen replaces Home.
   */
  FACTORY_TEST("ro.factorytest=1"),

  /** The system user runs in the background, and a second user, made if need be, is on screen. */
  HEADLESS_SYSTEM_USER("ro.fw.mu.headless_system_user=true");

  final String property;

  BootMode(String property) {
    this.property = property;
  }
}
