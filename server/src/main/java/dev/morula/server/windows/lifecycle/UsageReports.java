package dev.morula.server.windows.lifecycle;

import android.content.ComponentName;

/** Hears what activities do, in the terms of the usage statistics. It is called on the loop. */
public interface UsageReports {
  /** The type is one of {@code UsageEvents.Event.ACTIVITY_*}, or {@code NONE}. */
  void report(ComponentName activity, int instance, int type);
}
