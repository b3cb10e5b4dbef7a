package dev.morula.server.windows.window;

import android.content.res.Configuration;
import android.util.MergedConfiguration;
import android.view.Display;
import dev.morula.server.windows.display.Displays;
import dev.morula.server.windows.display.LogicalDisplay;
import dev.morula.server.windows.keyguard.Keyguard;
import dev.morula.server.windows.statusbar.StatusBar;
import java.util.List;

/** A display of the running device. */
record DeviceScreen(
    int displayId,
    Displays displays,
    Keyguard keyguard,
    StatusBar statusBar,
    TaskSnapshots snapshots,
    Runnable onChange)
    implements Screen {
  @Override
  public LogicalDisplay display() {
    return displays.get(displayId);
  }

  @Override
  public MergedConfiguration configuration() {
    Configuration override =
        displayId == Display.DEFAULT_DISPLAY
            ? Configuration.EMPTY
            : displays.configuration(displayId);
    return new MergedConfiguration(displays.configuration(Display.DEFAULT_DISPLAY), override);
  }

  @Override
  public Curtain curtain() {
    return new Curtain(keyguard.cover(), keyguard.isInFront());
  }

  @Override
  public void leaving(ActivityToken activity) {
    snapshots.keepTested(activity);
  }

  @Override
  public void keepSnapshot(int taskId, List<WindowState> onScreen) {
    snapshots.keep(taskId, onScreen);
  }

  @Override
  public void changed(List<WindowState> onScreen) {
    if (displayId == Display.DEFAULT_DISPLAY) {
      statusBar.setAppearance(DisplayPolicy.appearance(onScreen, display()));
      statusBar.setKeyboardShown(onScreen.stream().anyMatch(WindowState::isKeyboard));
    }
    onChange.run();
  }
}
