package dev.morula.server.packages.state;

/** Something that happened to a package, which the activity manager acts on and broadcasts. */
public sealed interface PackageChange {
  String packageName();

  /** The package's uid in the user for whom it changed. */
  int uid();

  /** Whether all that the system remembers for the package must go. */
  default boolean erasesData() {
    return this instanceof Removed || this instanceof DataCleared;
  }

  record Added(String packageName, int uid) implements PackageChange {}

  record Replaced(String packageName, int uid, boolean killApp) implements PackageChange {}

  record Removed(String packageName, int uid) implements PackageChange {}

  record RemovedKeepingData(String packageName, int uid) implements PackageChange {}

  /** Sent before the data goes, so that no process of the package writes to it again. */
  record ClearingData(String packageName, int uid) implements PackageChange {}

  record DataCleared(String packageName, int uid) implements PackageChange {}

  record PermissionRevoked(String packageName, int uid) implements PackageChange {}

  /** A component was enabled or disabled; or the application, if it has the package's name. */
  record EnabledChanged(String packageName, int uid, String component, boolean killApp)
      implements PackageChange {}
}
