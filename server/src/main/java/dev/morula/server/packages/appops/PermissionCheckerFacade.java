package dev.morula.server.packages.appops;

import android.app.AppOpsManager;
import android.content.AttributionSourceState;
import android.permission.IPermissionChecker;
import dev.morula.runtime.link.Facade;
import dev.morula.runtime.link.Ignores;
import dev.morula.server.packages.state.PackageRegistry;
import dev.morula.server.packages.state.Permissions;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code permission_checker} service, which checks a permission and its op along a chain of
 * callers.
 */
@Facade
@Ignores(
    reason = "A delivery is recorded as one use, which needs no end",
    methods = "finishDataDelivery")
final class PermissionCheckerFacade extends IPermissionChecker.Default {
  private final AppOps ops;
  private final PackageRegistry registry;

  PermissionCheckerFacade(AppOps ops, PackageRegistry registry) {
    this.ops = ops;
    this.registry = registry;
  }

  @Override
  public int checkPermission(
      String permission,
      AttributionSourceState source,
      @Nullable String message,
      boolean forDelivery,
      boolean startsDelivery,
      boolean fromDatasource,
      int attributedOp) {
    Permissions permissions = registry.snapshot().permissions();
    int op = AppOpsManager.permissionToOpCode(permission);
    return worstOf(
        chain(source).skip(fromDatasource && next(source) != null ? 1 : 0),
        link -> {
          boolean granted = permissions.isGranted(permission, link.uid);
          if (op == AppOpsManager.OP_NONE || (!granted && permissions.isRuntime(permission))) {
            return granted ? PERMISSION_GRANTED : PERMISSION_HARD_DENIED;
          }
          return verdict(
              op, link, forDelivery, granted ? PERMISSION_GRANTED : PERMISSION_HARD_DENIED);
        });
  }

  @Override
  public int checkOp(
      int op,
      AttributionSourceState source,
      @Nullable String message,
      boolean forDelivery,
      boolean startsDelivery) {
    return worstOf(chain(source), link -> verdict(op, link, forDelivery, PERMISSION_SOFT_DENIED));
  }

  private int verdict(int op, AttributionSourceState link, boolean forDelivery, int byDefault) {
    String name =
        link.packageName != null
            ? link.packageName
            : registry.snapshot().namesForUid(link.uid).stream().findFirst().orElse(null);
    return switch (forDelivery ? ops.note(op, link.uid, name) : ops.mode(op, link.uid, name)) {
      case AppOpsManager.MODE_ALLOWED, AppOpsManager.MODE_FOREGROUND -> PERMISSION_GRANTED;
      case AppOpsManager.MODE_DEFAULT -> byDefault;
      case AppOpsManager.MODE_IGNORED -> PERMISSION_SOFT_DENIED;
      default -> PERMISSION_HARD_DENIED;
    };
  }

  private static int worstOf(
      Stream<AttributionSourceState> chain, ToIntFunction<AttributionSourceState> verdict) {
    return chain.mapToInt(verdict).max().orElseThrow();
  }

  private static Stream<AttributionSourceState> chain(AttributionSourceState first) {
    AttributionSourceState next = next(first);
    return next == null ? Stream.of(first) : Stream.concat(Stream.of(first), chain(next));
  }

  private static @Nullable AttributionSourceState next(AttributionSourceState link) {
    return link.next == null || link.next.length == 0 ? null : link.next[0];
  }
}
