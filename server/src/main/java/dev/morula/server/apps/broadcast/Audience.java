package dev.morula.server.apps.broadcast;

import android.app.BroadcastOptions;
import android.os.UserHandle;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Whom a broadcast is for, beyond what its intent says.
 *
 * @param userId a user, or {@code USER_ALL} for each that is running
 * @param requiredPermissions all of which a receiver must hold
 * @param admitsUid the sender's own test of a receiver
 */
public record Audience(
    int userId,
    List<String> requiredPermissions,
    IntPredicate admitsUid,
    @Nullable BroadcastOptions options) {
  public static Audience of(int userId, List<String> requiredPermissions) {
    return new Audience(userId, requiredPermissions, _ -> true, null);
  }

  boolean includes(int user) {
    return userId == UserHandle.USER_ALL || user == UserHandle.USER_ALL || user == userId;
  }

  boolean hasOption(Predicate<BroadcastOptions> test) {
    return options != null && test.test(options);
  }
}
