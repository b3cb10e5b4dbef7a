package dev.morula.server.apps.broadcast;

import android.os.Bundle;
import org.jspecify.annotations.Nullable;

/** What an ordered broadcast carries from one receiver to the next, and back to its sender. */
public record BroadcastResult(int code, @Nullable String data, @Nullable Bundle extras) {
  public static final BroadcastResult NONE = new BroadcastResult(0, null, null);
}
