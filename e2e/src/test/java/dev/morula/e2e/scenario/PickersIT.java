package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import dev.morula.device.Ui;
import dev.morula.device.UiView;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The screens on which the user hands an app a document, a picture or a tone. */
class PickersIT extends StorageTest {
  private static final String THUMBNAIL = "icon_thumbnail";

  private Ui ui() {
    return device.device.ui();
  }

  private void openRoot(String title) throws IOException {
    ui().tap(By.description("Show roots"));
    tap(title);
  }

  @Test
  void aDocumentIsSavedAndOpenedAgain() throws IOException {
    device.shell("echo other > /sdcard/Download/other.txt");
    ask("create");
    ui().find(By.text("other.txt"));
    ui().tap(By.id("button1"));
    awaitResult("backup.txt from com.android.providers.downloads.documents/document of 6");
    assertThat(device.shell("cat /sdcard/Download/backup.txt")).isEqualTo("a note");
    assertThat(check("Path.read", "/sdcard/Download/backup.txt")).contains("EACCES");

    ask("open");
    ui().longPress(By.text("backup.txt"));
    tap("other.txt", "SELECT");
    awaitResult(
        "[backup.txt from com.android.providers.downloads.documents/document of 6, other.txt");
  }

  @Test
  void anAppsOwnProviderIsARoot() throws IOException {
    ask("anything");
    openRoot("Cloud");
    tap("remote.txt");
    awaitResult("remote.txt from test.storage.cloud/document");
  }

  @Test
  void aTreeOutlastsTheAppAndReachesNoFurther() throws IOException {
    device.shell("echo secret > /sdcard/Download/secret.txt");
    ask("tree");
    ui().find(By.id("message_textview"));
    tap("Documents");
    SharedDevice.eventually(() -> assertThat(ui().findAll(By.id("message_textview"))).isEmpty());
    ui().tap(By.id("button1"));
    tap("ALLOW");
    awaitResult("content://com.android.externalstorage.documents/tree/primary%3ADocuments");
    device.shell("am force-stop " + APP);
    assertThat(check("Document.add", "note")).isEqualTo("[primary:Documents/note.txt]");
    assertThat(check("Document.outside", "primary:Download/secret.txt"))
        .contains("SecurityException");
  }

  @Test
  void picturesArePickedWithNoPermission() throws IOException {
    push("/sdcard/Pictures/a.png");
    Map<String, String> forms =
        Map.of("photo", "picker", "content", "picker_get_content", "gallery", "external");
    for (String what : forms.keySet()) {
      ask(what);
      ui().tap(By.id(THUMBNAIL));
      awaitResult("a.png from media/" + forms.get(what) + " of ");
    }
    push("/sdcard/DCIM/b.png");
    ask("photos");
    ui().find(By.id(THUMBNAIL));
    for (UiView cell : ui().findAll(By.id(THUMBNAIL))) {
      ui().tap(cell);
      device.device.waitForIdle();
    }
    tap("Add (2)");
    awaitResult("[b.png from media/picker");
    assertThat(
            check(
                "Document.open",
                "content://media/picker/0/com.android.providers.media.photopicker/media/1"))
        .contains("SecurityException");
  }

  @Test
  void anAppSeesThePhotosThatWereSelectedForIt() throws IOException {
    push("/sdcard/Pictures/a.png");
    push("/sdcard/Pictures/b.png");

    ask("permission");
    ui().tap(By.id("permission_allow_selected_button"));
    ui().tap(By.id(THUMBNAIL));
    tap("Allow (1)");
    try {
      awaitResult("[-1, 0]");
      assertThat(check("Media.images", "_id")).isEqualTo("[b.png]");
    } finally {
      device.shell("pm clear " + APP);
    }
  }

  @Test
  void theCameraSeesATestPictureOrAPushedOne() throws IOException {
    ask("snapshot");
    ui().tap(By.id("shutter_button"));
    ui().tap(By.id("done_button"));
    awaitResult("180x240");
    push("/data/local/tmp/camera.png");
    try {
      ask("capture");
      ui().tap(By.id("shutter_button"));
      ui().tap(By.id("done_button"));
      awaitResult("[400,300]");
    } finally {
      device.shell("rm /data/local/tmp/camera.png");
    }
  }

  @Test
  void theDeviceHasTones() throws IOException {
    ask("tone");
    tap("Beacon", "OK");
    awaitResult("content://media/internal/audio/media/6");
    assertThat(check("Media.tone", "-")).isEqualTo("[Sunrise]RIFF");
  }

  @Test
  void aNumberIsPickedWithNoPermission() throws IOException {
    String contacts = " --uri content://com.android.contacts/";
    device.shell("content insert" + contacts + "raw_contacts --bind _id:i:77");
    try {
      for (String row : List.of("name --bind data1:s:Ada", "phone_v2 --bind data1:s:555")) {
        device.shell(
            "content insert"
                + contacts
                + "data --bind raw_contact_id:i:77 --bind mimetype:s:vnd.android.cursor.item/"
                + row);
      }
      ask("phone");
      tap("Ada");
      awaitResult("[Ada,555]");
    } finally {
      device.shell("content delete" + contacts + "raw_contacts/77");
    }
  }
}
