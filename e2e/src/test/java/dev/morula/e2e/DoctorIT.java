package dev.morula.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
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
        .containsPattern("DevicePolicyManager.wipeData: .*DeviceAdminSample")
        .doesNotContain(
            "GLES20", "Parcel.writeInt", "MediaPlayer.create", "TextView", "isAdminActive");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void ranksByWhatTheManifestReaches() throws IOException {
    Cli.Outcome strict =
        new Cli(folder, folder).run("doctor", "--json", "--strict", "target/apks/needy.apk");

    assertThat(strict.code()).isEqualTo(1);
    assertThat(JsonParser.parseString(strict.out()).getAsJsonObject().getAsJsonArray("findings"))
        .extracting(JsonElement::getAsJsonObject)
        .extracting(it -> it.get("rank").getAsString() + " " + it.get("what").getAsString())
        .containsExactlyInAnyOrder(
            "fatal android.speech.action.RECOGNIZE_SPEECH",
            "fatal android.media.FaceDetector",
            "fatal call_log",
            "fatal libfrom-layout.so",
            "handled libcaught.so",
            "handled test.needy.Gone",
            "unreached libunused.so");
  }

  @Test
  void anAppThatLacksNothingPasses() throws IOException {
    assertThat(
            new Cli(folder, folder)
                .run("doctor", "--strict", "target/apks/peer.apk")
                .successfulOutput())
        .startsWith("Nothing that the device lacks");
  }

  @Test
  void refusesWhatIsNoApk() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.apk"), "notes");
    new Cli(folder, folder).run("doctor", text.toString()).assertRefusedFor("is not an APK");
  }
}
