package dev.morula.server.windows.window;

import android.content.ComponentName;
import android.os.IBinder;

/**
 * What the window manager knows of an activity.
 *
 * @param token the Binder that the activity's windows name in their layout parameters
 * @param name the activity as dumps print it, such as {@code ActivityRecord{1f2e u0 pkg/.Main t5}}
 */
public record ActivityToken(
    IBinder token,
    ComponentName component,
    int uid,
    int taskId,
    boolean isHome,
    int displayId,
    String name,
    ActivityOwner owner) {}
