package dev.morula.server.windows.atm;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.pm.ActivityInfo;
import android.content.res.Configuration;
import android.os.IBinder;
import dev.morula.server.windows.window.ActivityToken;
import dev.morula.server.windows.window.ActivityWindows;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A display that turns as it is asked to. */
final class FakeWindows implements ActivityWindows {
  final Set<IBinder> tokens = new HashSet<>();
  List<IBinder> shown = List.of();
  boolean heldSideways;
  private int requested = ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED;

  @Override
  public void add(ActivityToken activity) {
    tokens.add(activity.token());
  }

  @Override
  public void remove(IBinder token) {
    assertThat(tokens.remove(token)).as("%s was added", token).isTrue();
  }

  @Override
  public void prepareTransition(int displayId) {}

  @Override
  public void update() {}

  @Override
  public void show(int displayId, List<IBinder> visibleBottomToTop, IBinder focused) {
    assertThat(tokens.containsAll(visibleBottomToTop))
        .as("%s were added", visibleBottomToTop)
        .isTrue();
    shown = visibleBottomToTop;
  }

  @Override
  public Configuration configuration(int displayId) {
    var configuration = new Configuration();
    boolean landscape = heldSideways || requested == ActivityInfo.SCREEN_ORIENTATION_LANDSCAPE;
    configuration.orientation =
        landscape ? Configuration.ORIENTATION_LANDSCAPE : Configuration.ORIENTATION_PORTRAIT;
    return configuration;
  }

  @Override
  public void requestOrientation(int displayId, int screenOrientation) {
    requested = screenOrientation;
  }
}
