package dev.morula.server.task;

import android.app.usage.UsageEvents;
import dev.morula.server.core.LocalServices;
import dev.morula.server.usage.Usage;
import java.util.function.Consumer;

/** Tells the usage statistics what activities do. */
record UsageReports(LocalServices services) implements Consumer<ActivityRecord> {
  @Override
  public void accept(ActivityRecord activity) {
    int event =
        switch (activity.state) {
          case RESUMED -> UsageEvents.Event.ACTIVITY_RESUMED;
          case PAUSED -> UsageEvents.Event.ACTIVITY_PAUSED;
          case STOPPED -> UsageEvents.Event.ACTIVITY_STOPPED;
          default -> UsageEvents.Event.NONE;
        };
    Usage usage = services.find(Usage.class);
    if (usage != null && event != UsageEvents.Event.NONE) {
      usage.report(activity.info.getComponentName(), activity.ident(), event);
    }
  }
}
