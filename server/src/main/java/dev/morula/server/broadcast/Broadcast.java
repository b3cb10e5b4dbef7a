package dev.morula.server.broadcast;

import android.content.Intent;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a sender asks for.
 *
 * @param requiredPermissions all of which a receiver must hold
 * @param onResult called once, when every receiver has finished
 */
public record Broadcast(
    Intent intent,
    @Nullable String resolvedType,
    int senderUid,
    List<String> requiredPermissions,
    boolean ordered,
    boolean sticky,
    BroadcastResult initialResult,
    @Nullable Consumer<BroadcastResult> onResult) {
  /** An unordered broadcast from the system, whose end nobody waits for. */
  public static Broadcast fromSystem(Intent intent) {
    return new Broadcast(
        intent,
        intent.getType(),
        android.os.Process.SYSTEM_UID,
        List.of(),
        false,
        false,
        BroadcastResult.NONE,
        null);
  }

  /** As {@link #fromSystem}, and kept for receivers that register later. */
  public static Broadcast stickyFromSystem(Intent intent) {
    return new Broadcast(
        intent,
        intent.getType(),
        android.os.Process.SYSTEM_UID,
        List.of(),
        false,
        true,
        BroadcastResult.NONE,
        null);
  }

  public Broadcast requiring(String permission) {
    return new Broadcast(
        intent,
        resolvedType,
        senderUid,
        List.of(permission),
        ordered,
        sticky,
        initialResult,
        onResult);
  }

  boolean hasFlag(int intentFlag) {
    return (intent.getFlags() & intentFlag) != 0;
  }

  /** The system's broadcasts after which an app is expected to take up its work. */
  boolean letsReceiversStartServices() {
    return senderUid == android.os.Process.SYSTEM_UID
        && Stream.of(
                Intent.ACTION_BOOT_COMPLETED,
                Intent.ACTION_LOCKED_BOOT_COMPLETED,
                Intent.ACTION_MY_PACKAGE_REPLACED)
            .anyMatch(action -> action.equals(intent.getAction()));
  }

  boolean isUrgent() {
    return hasFlag(Intent.FLAG_RECEIVER_FOREGROUND);
  }
}
