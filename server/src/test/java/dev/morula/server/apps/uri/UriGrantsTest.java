package dev.morula.server.apps.uri;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.Intent;
import android.net.Uri;
import android.os.Binder;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.server.core.StateFile;
import dev.morula.server.packages.state.TestRegistry;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UriGrantsTest {
  private static final int READ = Intent.FLAG_GRANT_READ_URI_PERMISSION;
  private static final int WRITE = Intent.FLAG_GRANT_WRITE_URI_PERMISSION;
  private static final int OWNER = 10_000;
  private static final int VIEWER = 10_001;
  private static final int THIRD = 10_002;
  private static final Uri FOLDER = Uri.parse("content://files/photos");
  private static final Uri PHOTO = Uri.parse("content://files/photos/1");

  private UriGrants grants;
  private Path folder;

  @BeforeEach
  void install(@TempDir Path folder) {
    this.folder = folder;
    boot();
  }

  private void boot() {
    grants =
        new UriGrants(
            TestRegistry.withFileProvider(folder, OWNER),
            new PersistedGrants(new StateFile(new DeviceFolder(folder), "uri_grants")),
            (_, _, _) -> false);
  }

  @Test
  void onlyAGrantThatWasOfferedAndTakenOutlastsAReboot() {
    grants.grant(OWNER, VIEWER, PHOTO, READ | Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION, null);
    grants.grant(OWNER, THIRD, PHOTO, READ, null);
    grants.persist(VIEWER, PHOTO, READ);
    assertThatThrownBy(() -> grants.persist(THIRD, PHOTO, READ))
        .isInstanceOf(SecurityException.class);
    boot();
    assertThat(grants.allow(VIEWER, PHOTO, READ)).isTrue();
    assertThat(grants.allow(THIRD, PHOTO, READ)).isFalse();
    grants.revoke(OWNER, uid -> true, FOLDER, READ);
    assertThat(grants.allow(VIEWER, PHOTO, READ)).isFalse();
  }

  @Test
  void anIntentGrantsItsUriAndModeUntilItsReceiverEnds() {
    var activity = new Binder();
    grants.grant(new Intent(Intent.ACTION_VIEW, PHOTO).addFlags(READ), OWNER, VIEWER, activity);
    assertThat(grants.allow(VIEWER, PHOTO, READ)).isTrue();
    assertThat(grants.allow(VIEWER, PHOTO, READ | WRITE)).isFalse();
    assertThat(grants.allow(VIEWER, FOLDER, READ)).isFalse();
    grants.release(activity);
    assertThat(grants.reach(VIEWER, "files")).isFalse();
  }

  @Test
  void anAppPassesOnOnlyWhatItHas() {
    assertThatThrownBy(() -> grants.grant(VIEWER, THIRD, PHOTO, READ, null))
        .isInstanceOf(SecurityException.class);
    grants.grant(OWNER, VIEWER, FOLDER, READ | Intent.FLAG_GRANT_PREFIX_URI_PERMISSION, null);
    grants.grant(VIEWER, THIRD, PHOTO, READ, null);
    assertThat(grants.allow(THIRD, PHOTO, READ)).isTrue();
  }

  @Test
  void onlyTheOwnerRevokesFromOthers() {
    grants.grant(OWNER, VIEWER, PHOTO, READ, null);
    grants.revoke(THIRD, uid -> true, FOLDER, READ);
    assertThat(grants.allow(VIEWER, PHOTO, READ)).isTrue();
    grants.revoke(OWNER, uid -> true, FOLDER, READ);
    assertThat(grants.allow(VIEWER, PHOTO, READ)).isFalse();
  }
}
