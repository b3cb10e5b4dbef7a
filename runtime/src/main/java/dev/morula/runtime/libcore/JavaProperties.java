package dev.morula.runtime.libcore;

import android.icu.lang.UCharacter;
import android.icu.util.LocaleData;
import android.icu.util.VersionInfo;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
          Map.entry("os.arch", "x86_64"),
          Map.entry("user.name", "root"));

  private JavaProperties() {}

  /** The JDK has its own copies of those that it relies on. */
  public static void install() {
    ANDROID.forEach(System::setProperty);
    System.setProperty("user.home", "");
    // The JDK refuses archives whose extra fields are padding, as zipalign writes them.
    System.setProperty("jdk.util.zip.disableZip64ExtraFieldValidation", "true");
    System.setProperties(new Lasting(System.getProperties()));
  }

  /**
   * As {@code System.setProperties} on Android, which copies, and keeps what the process began
   * with.
   */
  public static void replace(@Nullable Properties given) {
    var next = new Lasting(((Lasting) System.getProperties()).initial);
    if (given != null) {
      next.putAll(given);
    }
    System.setProperties(next);
  }

  /**
   * No property that the process began with can be removed, and the platform's cannot be changed.
   */
  @SuppressWarnings("serial")
  private static final class Lasting extends Properties {
    private static final Set<String> FIXED =
        Set.of(
            "file.encoding",
            "file.separator",
            "line.separator",
            "os.name",
            "os.version",
            "path.separator",
            "user.dir");

    private final Properties initial;

    Lasting(Properties initial) {
      super(initial);
      this.initial = initial;
      putAll(initial);
    }

    @Override
    public synchronized void clear() {
      super.clear();
      putAll(initial);
    }

    @Override
    public synchronized boolean replace(Object name, @Nullable Object expected, Object value) {
      return expected != null && super.replace(name, expected, value);
    }

    @Override
    public @Nullable String getProperty(String name) {
      return switch (name) {
        case "android.icu.library.version" -> VersionInfo.ICU_VERSION.getVersionString(2, 4);
        case "android.icu.unicode.version" -> UCharacter.getUnicodeVersion().getVersionString(2, 4);
        case "android.icu.cldr.version" -> LocaleData.getCLDRVersion().getVersionString(2, 4);
        default ->
            FIXED.contains(name) || ANDROID.containsKey(name)
                ? initial.getProperty(name)
                : super.getProperty(name);
      };
    }
  }
}
