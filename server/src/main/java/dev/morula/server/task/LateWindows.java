package dev.morula.server.task;

import android.content.res.Configuration;
import android.os.IBinder;
import dev.morula.server.core.LocalServices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the window manager on each call, because it starts after tasks do. */
record LateWindows(LocalServices services) implements ActivityWindows {
  @Override
  public void add(ActivityToken activity) {
    windows().add(activity);
  }

  @Override
  public void remove(IBinder token) {
    windows().remove(token);
  }

  @Override
  public void prepareTransition(int displayId) {
    windows().prepareTransition(displayId);
  }

  @Override
  public void show(int displayId, List<IBinder> visibleBottomToTop, @Nullable IBinder focused) {
    windows().show(displayId, visibleBottomToTop, focused);
  }

  @Override
  public Configuration configuration(int displayId) {
    return windows().configuration(displayId);
  }

  @Override
  public void requestOrientation(int displayId, int screenOrientation) {
    windows().requestOrientation(displayId, screenOrientation);
  }

  private ActivityWindows windows() {
    return services.get(ActivityWindows.class);
  }
}
