package dev.morula.runtime.libcore;

import java.util.Map;

/** The system properties by which libraries tell Android from a JVM. */
public final class JavaProperties {
  private static final String VENDOR = "The Android Project";

  /** AOSP's {@code AndroidHardcodedSystemProperties} and {@code System} set these. */
  private static final Map<String, String> ANDROID =
      Map.ofEntries(
          // Objenesis tells by this name that the class library is OpenJDK's.
          Map.entry("java.boot.class.path", "/apex/com.android.art/javalib/core-oj.jar"),
          Map.entry("java.runtime.name", "Android Runtime"),
          Map.entry("java.runtime.version", "0.9"),
          Map.entry("java.specification.name", "Dalvik Core Library"),
          Map.entry("java.specification.vendor", VENDOR),
          Map.entry("java.specification.version", "0.9"),
          Map.entry("java.vendor", VENDOR),
          Map.entry("java.vendor.url", "http://www.android.com/"),
          Map.entry("java.version", "0"),
          Map.entry("java.vm.name", "Dalvik"),
          Map.entry("java.vm.specification.name", "Dalvik Virtual Machine Specification"),
          Map.entry("java.vm.specification.vendor", VENDOR),
          Map.entry("java.vm.specification.version", "0.9"),
          Map.entry("java.vm.vendor", VENDOR),
          Map.entry("java.vm.version", "2.1.0"),
          Map.entry("user.home", ""));

  private JavaProperties() {}

  /** The JDK has its own copies of those that it relies on. */
  public static void install() {
    ANDROID.forEach(System::setProperty);
  }
}
