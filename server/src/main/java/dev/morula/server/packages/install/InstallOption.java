package dev.morula.server.packages.install;

/** What an installer may ask for. */
enum InstallOption {
  KEEP_EXISTING,
  DONT_KILL_APP,
  ALLOW_DOWNGRADE,
  ALLOW_TEST_ONLY,
  ALLOW_LOW_TARGET_SDK,
  FORCE_QUERYABLE,
  GRANT_RUNTIME_PERMISSIONS
}
