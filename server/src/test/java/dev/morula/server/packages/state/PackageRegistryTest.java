package dev.morula.server.packages.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.pm.PackageManager;
import android.content.pm.PermissionInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageRegistryTest {
  private static final int UID = 10_000;

  private final List<PackageChange> changes = new ArrayList<>();
  private PackageSettingsFile file;
  private PackageRegistry registry;

  @BeforeEach
  void install(@TempDir Path folder) {
    InstalledPackage platform =
        new TestPackage("android")
            .ofImage()
            .defines("normal", PermissionInfo.PROTECTION_NORMAL)
            .defines("unasked", PermissionInfo.PROTECTION_NORMAL)
            .defines("dangerous", PermissionInfo.PROTECTION_DANGEROUS)
            .defines("signature", PermissionInfo.PROTECTION_SIGNATURE)
            .as(1000);
    InstalledPackage app =
        new TestPackage("app")
            .requests("normal")
            .requests("dangerous")
            .requests("signature")
            .requests("undefined")
            .as(UID);
    file = new PackageSettingsFile(folder.resolve("packages.json"));
    registry =
        new PackageRegistry(
            file, CompletableFuture.completedFuture(TestPackage.catalog(platform, app)));
    registry.addListener(changes::add);
  }

  @Test
  void onlyRequestedNormalPermissionsComeWithAnInstall() {
    assertThat(
            Stream.of("normal", "unasked", "dangerous", "signature", "undefined")
                .filter(this::isGranted))
        .containsExactly("normal");
  }

  @Test
  void aRuntimePermissionIsGrantedAndRevoked() {
    registry.setGranted("app", 0, "dangerous", true);
    assertThat(isGranted("dangerous")).isTrue();
    registry.setGranted("app", 0, "dangerous", false);
    assertThat(isGranted("dangerous")).isFalse();
    assertThat(changes).containsExactly(new PackageChange.PermissionRevoked("app", UID));
  }

  @Test
  void aSignaturePermissionCannotBeGranted() {
    assertThatThrownBy(() -> registry.setGranted("app", 0, "signature", true))
        .hasMessageContaining("not a changeable permission type");
  }

  @Test
  void everyChangeIsOnDisk() throws IOException {
    registry.setGranted("app", 0, "dangerous", true);
    registry.setStopped("app", 0, false);
    registry.setEnabledState(
        "app", 0, UserState.APPLICATION, PackageManager.COMPONENT_ENABLED_STATE_DISABLED, true);
    assertThat(file.read())
        .isEqualTo(registry.snapshot().all().stream().map(InstalledPackage::setting).toList());
  }

  @Test
  void aChangeThatCannotBeWrittenDoesNotHappen() throws IOException {
    Files.createDirectories(file.file().resolve("in-the-way"));
    assertThatThrownBy(() -> registry.setGranted("app", 0, "dangerous", true))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(isGranted("dangerous")).isFalse();
  }

  @Test
  void aDamagedFileIsNamed() throws IOException {
    Files.writeString(file.file(), "[{");
    assertThatThrownBy(file::read).hasMessageContaining("packages.json is damaged");
  }

  private boolean isGranted(String permission) {
    return registry.snapshot().permissions().isGranted(permission, UID);
  }
}
