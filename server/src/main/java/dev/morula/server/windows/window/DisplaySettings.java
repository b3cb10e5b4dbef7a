package dev.morula.server.windows.window;

import static java.util.Objects.requireNonNullElse;

import android.content.ContentResolver;
import android.content.pm.ActivityInfo;
import android.net.Uri;
import android.provider.Settings;
import android.text.TextUtils;
import android.util.Size;
import android.util.Slog;
import android.view.Display;
import android.view.IRotationWatcher;
import android.view.IWindowSessionCallback;
import android.view.Surface;
import dev.morula.server.core.Callbacks;
import dev.morula.server.core.SystemContext;
import dev.morula.server.core.Worker;
import dev.morula.server.windows.config.SettingsWatch;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.display.LogicalDisplay;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The display's rotation, size and density, and the animation scales. They are kept in Android's
 * own settings, so {@code settings put} changes them as {@code wm} does. A change is written off
 * the loop, and then read on it.
 */
final class DisplaySettings {
  /** The limits of AOSP's {@code DisplayContent}: 200 pixels, and three times the screen. */
  private static final int MIN_SIDE = 200;

  private static final int MAX_SCALE = 3;
  static final int MIN_DENSITY = 72;

  /** In the order of {@code IWindowManager.getAnimationScales}. */
  private static final List<String> SCALES =
      List.of(
          Settings.Global.WINDOW_ANIMATION_SCALE,
          Settings.Global.TRANSITION_ANIMATION_SCALE,
          Settings.Global.ANIMATOR_DURATION_SCALE);

  final Callbacks<IRotationWatcher> rotationWatchers = new Callbacks<>();
  final Callbacks<IWindowSessionCallback> sessions = new Callbacks<>();

  private final SystemContext system;
  private final ContentResolver settings;
  private final Displays displays;
  private int orientation = ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED;
  private volatile @Nullable Integer lockedRotation;

  /** Of the displays beside the built-in one, whose ids last no longer than a boot. */
  private final Map<Integer, Integer> otherLocks = new ConcurrentHashMap<>();

  private volatile List<Float> scales = List.of(1f, 1f, 1f);

  DisplaySettings(SystemContext system, Displays displays) {
    this.system = system;
    settings = system.context().getContentResolver();
    this.displays = displays;
  }

  void follow() {
    SettingsWatch.follow(
        system,
        this::readDisplay,
        Settings.System.getUriFor(Settings.System.ACCELEROMETER_ROTATION),
        Settings.System.getUriFor(Settings.System.USER_ROTATION),
        Settings.Global.getUriFor(Settings.Global.DISPLAY_SIZE_FORCED),
        Settings.Secure.getUriFor(Settings.Secure.DISPLAY_DENSITY_FORCED));
    SettingsWatch.follow(
        system,
        this::readScales,
        SCALES.stream().map(Settings.Global::getUriFor).toArray(Uri[]::new));
  }

  void requestOrientation(int screenOrientation) {
    orientation = screenOrientation;
    apply(displays.main());
  }

  @Nullable Integer lockedRotation() {
    return lockedRotation;
  }

  @Nullable Integer lockedRotation(int displayId) {
    return displayId == Display.DEFAULT_DISPLAY ? lockedRotation : otherLocks.get(displayId);
  }

  void lockRotation(@Nullable Integer rotation) {
    lockRotation(Display.DEFAULT_DISPLAY, rotation);
  }

  /** Locks the rotation, or with null turns auto-rotate on. */
  void lockRotation(int displayId, @Nullable Integer rotation) {
    if (rotation != null && (rotation < Surface.ROTATION_0 || rotation > Surface.ROTATION_270)) {
      throw new IllegalArgumentException(
          "Rotation argument must be -1 or a valid rotation constant.");
    }
    if (displayId != Display.DEFAULT_DISPLAY) {
      otherLocks.compute(displayId, (_, _) -> rotation);
      int turned = requireNonNullElse(rotation, Surface.ROTATION_0);
      system.loop().run(() -> displays.update(displays.get(displayId).withRotation(turned)));
      return;
    }
    change(
        () -> {
          if (rotation != null) {
            Settings.System.putInt(settings, Settings.System.USER_ROTATION, rotation);
          }
          Settings.System.putInt(
              settings, Settings.System.ACCELEROMETER_ROTATION, rotation == null ? 1 : 0);
        },
        this::readDisplay);
  }

  private void change(Runnable write, Runnable read) {
    Worker.DISK.run(
        () -> {
          write.run();
          system.loop().run(read);
        });
  }

  /** Null goes back to the screen's own. */
  void forceSize(@Nullable Size size) {
    String value = size == null ? "" : size.getWidth() + "," + size.getHeight();
    change(
        () -> Settings.Global.putString(settings, Settings.Global.DISPLAY_SIZE_FORCED, value),
        this::readDisplay);
  }

  /** Null goes back to the screen's own. */
  void forceDensity(@Nullable Integer density) {
    change(
        () ->
            Settings.Secure.putString(
                settings, Settings.Secure.DISPLAY_DENSITY_FORCED, Objects.toString(density, "")),
        this::readDisplay);
  }

  List<Float> animationScales() {
    return scales;
  }

  float animatorScale() {
    return scales.getLast();
  }

  void setAnimationScale(int which, float scale) {
    change(() -> Settings.Global.putFloat(settings, SCALES.get(which), scale), this::readScales);
  }

  private void readScales() {
    float before = animatorScale();
    scales =
        SCALES.stream()
            .map(name -> Math.clamp(Settings.Global.getFloat(settings, name, 1), 0, 20))
            .toList();
    if (animatorScale() != before) {
      sessions.tell(app -> app.onAnimatorScaleChanged(animatorScale()));
    }
  }

  private void readDisplay() {
    boolean automatic =
        Settings.System.getInt(settings, Settings.System.ACCELEROMETER_ROTATION, 0) != 0;
    lockedRotation =
        automatic ? null : Settings.System.getInt(settings, Settings.System.USER_ROTATION, 0) & 3;
    int density = Settings.Secure.getInt(settings, Settings.Secure.DISPLAY_DENSITY_FORCED, 0);
    LogicalDisplay now = displays.main();
    apply(now.withMetrics(forcedSize(), density >= MIN_DENSITY ? density : now.panel().density()));
  }

  private Size forcedSize() {
    Size physical = displays.main().panel().size();
    String stored = Settings.Global.getString(settings, Settings.Global.DISPLAY_SIZE_FORCED);
    if (TextUtils.isEmpty(stored)) {
      return physical;
    }
    try {
      Size size = Size.parseSize(stored.replace(',', 'x'));
      int limit = MAX_SCALE * Math.max(physical.getWidth(), physical.getHeight());
      return new Size(
          Math.clamp(size.getWidth(), MIN_SIDE, limit),
          Math.clamp(size.getHeight(), MIN_SIDE, limit));
    } catch (NumberFormatException e) {
      Slog.w("WindowManager", "Ignoring display_size_forced: " + e.getMessage());
      return physical;
    }
  }

  private void apply(LogicalDisplay display) {
    boolean wide = display.naturalSize().getWidth() > display.naturalSize().getHeight();
    int rotation = RotationRules.rotationFor(orientation, lockedRotation, display.rotation(), wide);
    displays.update(display.withRotation(rotation));
    if (rotation != display.rotation()) {
      rotationWatchers.tell(watcher -> watcher.onRotationChanged(rotation));
    }
  }
}
