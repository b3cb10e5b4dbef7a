package dev.morula.systemui;

import android.app.Application;
import android.content.res.Configuration;
import android.media.IAudioService;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.util.Log;
import android.view.ContextThemeWrapper;
import com.android.internal.statusbar.IStatusBar;
import com.android.internal.statusbar.IStatusBarService;
import java.util.List;

/** Starts the components, and registers them with the status bar service. */
public final class SystemUiApplication extends Application {
  private final CommandQueue commands = new CommandQueue();

  @Override
  public void onCreate() {
    super.onCreate();
    var views =
        new Views(new ContextThemeWrapper(this, android.R.style.Theme_DeviceDefault_DayNight));
    IStatusBarService service =
        IStatusBarService.Stub.asInterface(ServiceManager.getService(STATUS_BAR_SERVICE));
    var notifications = new NotificationFeed(this, service);
    List<Component> components =
        List.of(
            new Wallpaper(views),
            new StatusBar(views, commands, notifications),
            new NavigationBar(views),
            notifications,
            new Shade(views, commands, notifications),
            new HeadsUp(views, commands, notifications),
            new Recents(views),
            new Keyguard(views),
            new VolumePanel(views),
            new PowerMenu(views),
            new LowBatteryWarning(this),
            new Toasts(views));
    for (Component component : components) {
      try {
        component.start();
        commands.add(component);
      } catch (RemoteException | RuntimeException e) {
        Log.e("SystemUI", "Cannot start " + component.getClass().getSimpleName(), e);
      }
    }
    Remote.call(() -> service.registerStatusBar(IStatusBar.Stub.asInterface(commands)));
    IAudioService audio = IAudioService.Stub.asInterface(ServiceManager.getService(AUDIO_SERVICE));
    if (audio != null) {
      Remote.run(() -> audio.setRingtonePlayer(new RingtonePlayer(this)));
    }
  }

  @Override
  public void onConfigurationChanged(Configuration configuration) {
    super.onConfigurationChanged(configuration);
    commands.tell(Component::onConfigurationChanged);
  }
}
