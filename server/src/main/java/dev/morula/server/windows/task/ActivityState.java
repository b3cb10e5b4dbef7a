package dev.morula.server.windows.task;

import android.app.usage.UsageEvents;

/** Where an activity is in its life cycle, as far as the system has asked or been told. */
public enum ActivityState {
  /** It has never had an instance. */
  INITIALIZING,
  STARTED,
  RESUMED,
  PAUSING,
  PAUSED,
  STOPPING,
  STOPPED,
  DESTROYING,
  /** It has no instance. Unless it is finishing, it gets a new one when it is next visible. */
  DESTROYED;

  public int usageEvent() {
    return switch (this) {
      case RESUMED -> UsageEvents.Event.ACTIVITY_RESUMED;
      case PAUSED -> UsageEvents.Event.ACTIVITY_PAUSED;
      case STOPPED -> UsageEvents.Event.ACTIVITY_STOPPED;
      default -> UsageEvents.Event.NONE;
    };
  }
}
