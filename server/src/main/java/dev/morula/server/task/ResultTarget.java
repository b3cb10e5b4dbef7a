package dev.morula.server.task;

import org.jspecify.annotations.Nullable;

/** The activity that waits for another's result, and the request that it made. */
record ResultTarget(ActivityRecord activity, @Nullable String who, int requestCode) {}
