package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.image.fetch.ApiDemos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorIT {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void namesWhatIsLackingWithTheClassThatUsesIt() throws IOException {
    assertThat(new Cli(folder, folder).run("doctor", ApiDemos.apk().toString()).successfulOutput())
        .containsPattern("android.webkit.WebView: .*WebView1")
        .containsPattern("android.opengl.GLES20: .*GLES20TriangleRenderer")
        .containsPattern("DevicePolicyManager.wipeData: .*DeviceAdminSample")
        .doesNotContain("Parcel.writeInt", "MediaPlayer.create", "TextView", "isAdminActive");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesWhatIsNoApk() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.apk"), "notes");
    new Cli(folder, folder).run("doctor", text.toString()).assertRefusedFor("is not an APK");
  }
}
