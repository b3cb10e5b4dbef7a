package dev.morula.server.windows.display;

import android.os.SystemProperties;
import android.util.Range;
import android.util.Size;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A screen as it is built, written as Android's {@code overlay_display_devices} writes one. */
public record Panel(Size size, int density, @Nullable Virtual virtual) {
  /**
   * What an app's virtual display has in place of hardware.
   *
   * @param flags of {@code Display.FLAG_*}
   */
  public record Virtual(
      String name, int ownerUid, String ownerPackage, int flags, boolean hasSurface) {
    Virtual withSurface(boolean present) {
      return new Virtual(name, ownerUid, ownerPackage, flags, present);
    }
  }

  private static final Panel PHONE = new Panel(new Size(1080, 2400), 420);
  private static final Pattern FORMAT = Pattern.compile("(\\d{3,4})x(\\d{3,4})/(\\d{3})");

  // The limits of AOSP's OverlayDisplayAdapter.
  private static final Range<Integer> SIDES = Range.create(100, 4096);
  private static final Range<Integer> DENSITIES = Range.create(120, 640);

  public Panel(Size size, int density) {
    this(size, density, null);
  }

  static Panel builtIn() {
    String given = SystemProperties.get("ro.boot.panel");
    return given.isEmpty() ? PHONE : parse(given);
  }

  static Panel parse(String text) {
    Matcher parts = FORMAT.matcher(text);
    if (parts.matches()) {
      int width = Integer.parseInt(parts.group(1));
      int height = Integer.parseInt(parts.group(2));
      int density = Integer.parseInt(parts.group(3));
      if (SIDES.contains(width) && SIDES.contains(height) && DENSITIES.contains(density)) {
        return new Panel(new Size(width, height), density);
      }
    }
    throw new IllegalArgumentException(
        "'%s' is not WIDTHxHEIGHT/DENSITY with sides in %s and a density in %s"
            .formatted(text, SIDES, DENSITIES));
  }
}
