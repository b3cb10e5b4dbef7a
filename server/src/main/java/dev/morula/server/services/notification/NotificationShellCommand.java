package dev.morula.server.services.notification;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.content.ComponentName;
import dev.morula.runtime.link.Unsupported;
import dev.morula.server.core.CommandLine;
import dev.morula.server.core.ShellCommand;
import dev.morula.server.core.SystemContext;
import dev.morula.server.packages.state.Packages;
import dev.morula.server.services.managed.ManagedServices;

/** {@code cmd notification}. */
record NotificationShellCommand(
    SystemContext system, Notifications notifications, ManagedServices listeners, ZenMode zen)
    implements ShellCommand {
  private static final String CHANNEL = "shell_cmd";
  private static final int ID = 2020;

  @Override
  public int run(CommandLine line) {
    String command = line.getNextArgRequired();
    switch (command) {
      case "list" ->
          notifications
              .posted()
              .forEach(posted -> line.getOutPrintWriter().println(posted.getKey()));
      case "allow_dnd", "disallow_dnd" ->
          zen.setAccess(line.getNextArgRequired(), command.startsWith("allow"));
      case "set_dnd" ->
          zen.setManual(
              switch (line.getNextArgRequired()) {
                case "on", "none" -> NotificationManager.INTERRUPTION_FILTER_NONE;
                case "priority" -> NotificationManager.INTERRUPTION_FILTER_PRIORITY;
                case "alarms" -> NotificationManager.INTERRUPTION_FILTER_ALARMS;
                case "off", "all" -> NotificationManager.INTERRUPTION_FILTER_ALL;
                default ->
                    throw new IllegalArgumentException(
                        "set_dnd takes on, none, priority, alarms, all or off");
              });
      case "post" -> post(line);
      case "allow_listener", "disallow_listener" -> {
        ComponentName name = ComponentName.unflattenFromString(line.getNextArgRequired());
        if (name == null) {
          throw new IllegalArgumentException("Invalid listener - must be a ComponentName");
        }
        listeners.setEnabled(name, command.startsWith("allow"));
      }
      default -> throw Unsupported.of("cmd notification " + command);
    }
    return 0;
  }

  /** {@code post [-t TITLE] TAG TEXT}. */
  private void post(CommandLine line) {
    var builder =
        new Notification.Builder(system.context(), CHANNEL)
            .setSmallIcon(android.R.drawable.stat_notify_chat);
    for (String option = line.getNextOption(); option != null; option = line.getNextOption()) {
      if (!option.equals("-t") && !option.equals("--title")) {
        throw Unsupported.of("cmd notification post " + option);
      }
      builder.setContentTitle(line.getNextArgRequired());
    }
    String tag = line.getNextArgRequired();
    Notification notification = builder.setContentText(line.getNextArgRequired()).build();
    notifications.createChannel(
        Packages.PLATFORM,
        new NotificationChannel(CHANNEL, "Shell command", NotificationManager.IMPORTANCE_DEFAULT));
    notifications.post(system.context().getApplicationInfo(), 0, tag, ID, notification);
    line.getOutPrintWriter().println("posting:\n  " + notification);
  }
}
