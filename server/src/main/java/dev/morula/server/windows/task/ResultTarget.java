package dev.morula.server.windows.task;

import org.jspecify.annotations.Nullable;

/** The activity that waits for another's result, and the request that it made. */
public record ResultTarget(ActivityRecord activity, @Nullable String who, int requestCode) {}
