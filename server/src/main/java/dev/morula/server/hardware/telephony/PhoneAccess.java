package dev.morula.server.hardware.telephony;

import android.Manifest;
import android.content.pm.ApplicationInfo;
import android.os.Build;
import dev.morula.server.core.Caller;
import dev.morula.server.packages.state.PackageRegistry;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an app must hold to read the phone's state, whether or not there is anything to read. */
record PhoneAccess(PackageRegistry registry) {
  void enforce(String permission, String operation) {
    registry.snapshot().permissions().enforce(permission, Caller.current(), operation);
  }

  /** Before the given SDK, the answer took no permission. */
  void enforceStateSince(int sdk, String packageName, String operation) {
    if (targetOf(packageName) >= sdk) {
      enforceAny(
          operation,
          Manifest.permission.READ_PHONE_STATE,
          Manifest.permission.READ_BASIC_PHONE_STATE);
    }
  }

  void enforceNumber(String operation) {
    enforceAny(
        operation,
        Manifest.permission.READ_PHONE_NUMBERS,
        Manifest.permission.READ_SMS,
        Manifest.permission.READ_PHONE_STATE);
  }

  /** An app that predates Android 10 is given null, and a later one is refused. */
  @Nullable String identifier(String packageName, String operation) {
    if (!holds(Manifest.permission.READ_PRIVILEGED_PHONE_STATE)
        && (targetOf(packageName) >= Build.VERSION_CODES.Q
            || !holds(Manifest.permission.READ_PHONE_STATE))) {
      throw new SecurityException(
          operation
              + ": The uid "
              + Caller.current().uid()
              + " does not meet the requirements to access device identifiers.");
    }
    return null;
  }

  private void enforceAny(String operation, String... permissions) {
    if (Stream.of(permissions).noneMatch(this::holds)) {
      enforce(permissions[0], operation);
    }
  }

  private boolean holds(String permission) {
    return registry.snapshot().permissions().isGranted(permission, Caller.current().uid());
  }

  private int targetOf(String packageName) {
    ApplicationInfo app = registry.snapshot().applicationInfo(packageName, 0);
    return app == null ? Build.VERSION_CODES.CUR_DEVELOPMENT : app.targetSdkVersion;
  }
}
