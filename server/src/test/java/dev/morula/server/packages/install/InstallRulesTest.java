package dev.morula.server.packages.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.server.packages.parsing.PackageManagerException;
import dev.morula.server.packages.state.Catalog;
import dev.morula.server.packages.state.InstalledPackage;
import dev.morula.server.packages.state.TestPackage;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InstallRulesTest {
  private final Catalog packages =
      TestPackage.catalog(
          new TestPackage("android").ofImage().as(1000),
          version(new TestPackage("notes").provider("notes"), 2).as(10_000));

  @Test
  void anOldTargetNeedsLeave() {
    var old = new TestPackage("old");
    old.manifest.setTargetSdkVersion(23);
    InstalledPackage candidate = old.as(10_001);
    assertThat(refusal(candidate)).startsWith("INSTALL_FAILED_DEPRECATED_SDK_VERSION");
    assertThat(refusal(candidate, InstallOption.ALLOW_LOW_TARGET_SDK)).isNull();
  }

  @Test
  void aDowngradeIsRefused() {
    assertThat(refusal(version(new TestPackage("notes"), 1).as(10_000)))
        .startsWith("INSTALL_FAILED_VERSION_DOWNGRADE");
  }

  @Test
  void aPackageOfTheImageCannotBeReplaced() {
    assertThat(refusal(new TestPackage("android").as(1000)))
        .startsWith("INSTALL_FAILED_UPDATE_INCOMPATIBLE");
  }

  @Test
  void theSystemsUidCannotBeShared() {
    var intruder = new TestPackage("intruder");
    intruder.manifest.setSharedUserId("android.uid.system");
    InstalledPackage candidate = intruder.as(1000);
    assertThat(packages.appIdFor(candidate.apk())).isEqualTo(1000);
    assertThat(refusal(candidate)).startsWith("INSTALL_FAILED_SHARED_USER_INCOMPATIBLE");
  }

  @Test
  void anAuthorityHasOneOwner() {
    assertThat(refusal(new TestPackage("copy").provider("other;notes").as(10_001)))
        .startsWith("INSTALL_FAILED_CONFLICTING_PROVIDER")
        .endsWith("already used by notes");
  }

  @Test
  void aRequiredLibraryMustExist() {
    var maps = new TestPackage("maps");
    maps.manifest.addUsesLibrary("com.google.android.maps");
    assertThat(refusal(maps.as(10_001))).startsWith("INSTALL_FAILED_MISSING_SHARED_LIBRARY");
  }

  private String refusal(InstalledPackage candidate, InstallOption... options) {
    try {
      new InstallRules(packages, candidate, Set.of(options)).check();
      return null;
    } catch (PackageManagerException e) {
      return e.getMessage();
    }
  }

  private static TestPackage version(TestPackage app, int code) {
    app.manifest.setVersionCode(code);
    return app;
  }
}
