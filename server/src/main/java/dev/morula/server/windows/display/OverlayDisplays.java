package dev.morula.server.windows.display;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentResolver;
import android.os.SystemProperties;
import android.provider.Settings;
import android.util.Slog;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a display for each panel that the boot was given, or is in the global setting {@code
 * overlay_display_devices}.
 */
record OverlayDisplays(ContentResolver settings, Displays displays) {
  /** AOSP's {@code OverlayDisplayAdapter} has as many. */
  private static final int MAX_DISPLAYS = 4;

  /** A display that is still asked for stays, with its tasks. */
  void read() {
    List<Panel> wanted = wanted();
    for (LogicalDisplay display : displays.all()) {
      if (!display.isBuiltIn()
          && display.panel().virtual() == null
          && !wanted.remove(display.panel())) {
        displays.remove(display.id());
      }
    }
    wanted.forEach(displays::add);
  }

  private List<Panel> wanted() {
    String value = Settings.Global.getString(settings, Settings.Global.OVERLAY_DISPLAY_DEVICES);
    List<Panel> panels = new ArrayList<>();
    for (String entry :
        (SystemProperties.get("ro.boot.displays") + requireNonNullElse(value, "")).split(";", 0)) {
      if (entry.isBlank() || entry.equals("null") || entry.equals("none")) {
        continue;
      }
      try {
        if (panels.size() == MAX_DISPLAYS) {
          throw new IllegalArgumentException("there are " + MAX_DISPLAYS + " already");
        }
        // What follows a comma are flags, which change nothing here.
        panels.add(Panel.parse(entry.strip().split("[,|]", 2)[0]));
      } catch (IllegalArgumentException e) {
        Slog.w("DisplayManager", "Ignoring an overlay display: " + e.getMessage());
      }
    }
    return panels;
  }
}
