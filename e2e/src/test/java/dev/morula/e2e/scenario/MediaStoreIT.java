package dev.morula.e2e.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.device.By;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** MediaStore and scoped storage, through the provider and by paths. */
class MediaStoreIT extends StorageTest {
  private static final String LEGACY = "test.storage.legacy";

  private String images() {
    return check("Media.images", "_display_name");
  }

  @Test
  void aPendingPictureShowsOnceItIsPublished() {
    String uri = check("Media.insert", "Pictures/Trip");
    assertThat(images()).isEqualTo("[]");
    assertThat(device.shell("ls -a /sdcard/Pictures/Trip"))
        .containsPattern("\\.pending-\\d+-mine.png");
    assertThat(check("Media.publish", uri)).isEqualTo("1");
    check("Media.publish", check("Media.insert", "Pictures/Trip"));
    assertThat(
            check("Media.columns", "_display_name,relative_path,width,height,owner_package_name"))
        .isEqualTo(
            "[mine (1).png,Pictures/Trip/,40,30,test.storage, mine.png,Pictures/Trip/,40,30,test.storage]");
    assertThat(check("Media.page", "1")).isEqualTo("[mine (1).png]");
    assertThat(check("Path.decode", "/sdcard/Pictures/Trip/mine.png")).isEqualTo("true");
  }

  @Test
  void whatAndroidRefusesIsRefused() {
    assertThat(check("Media.insert", "Music"))
        .contains("Primary directory Music not allowed", "[DCIM, Pictures]");
    assertThat(check("Media.images", "_id LIMIT 1")).contains("Invalid token LIMIT");
    assertThat(check("Media.columns", "colour")).contains("Invalid column colour");
    assertThat(check("Path.write", "/sdcard/note.txt"))
        .contains("FileNotFoundException", "open failed: EPERM");
    assertThat(check("Path.write", "/sdcard/Pictures/note.txt")).contains("EPERM");
    assertThat(check("Path.mkdir", "/sdcard/MyApp")).isEqualTo("false");
    assertThat(check("Path.own", "note.txt")).isEqualTo("written");
    assertThat(
            check(
                "Path.rename",
                "/sdcard/Android/data/test.storage/files/note.txt,/data/data/test.storage/note.txt"))
        .isEqualTo("false");
  }

  @Test
  void anotherAppsPictureNeedsThePermission() throws IOException {
    String theirs = "/sdcard/Pictures/theirs.png";
    push(theirs);
    assertThat(images()).isEqualTo("[]");
    assertThat(check("Path.list", "/sdcard/Pictures")).isEqualTo("[]");
    assertThat(check("Path.read", theirs)).contains("EACCES (Permission denied)");
    assertThat(check("Path.readAll", theirs)).contains("AccessDeniedException");
    assertThat(check("Path.decode", theirs)).isEqualTo("false");
    with(
        "READ_MEDIA_IMAGES",
        () -> {
          assertThat(images()).isEqualTo("[theirs.png]");
          assertThat(check("Path.list", "/sdcard/Pictures")).isEqualTo("[theirs.png]");
          assertThat(check("Path.decode", theirs)).isEqualTo("true");
          assertThat(check("Media.thumbnail", "theirs.png")).isEqualTo("133");
          assertThat(check("Media.scan", theirs))
              .startsWith("content://media/external_primary/images/media/");
          assertThat(check("Path.edit", theirs)).contains("EACCES");
          assertThat(check("Path.delete", theirs)).isEqualTo("false");
          assertThat(check("Media.rename", "theirs.png")).contains("RecoverableSecurityException");
          device.shell(
              "mkdir /sdcard/DCIM/Cache; touch /sdcard/DCIM/Cache/.nomedia; mv "
                  + theirs
                  + " /sdcard/DCIM/Cache");
          assertThat(images()).isEqualTo("[]");
        });
  }

  @Test
  void theUserLetsAnAppChangeTrashAndDelete() throws IOException {
    push("/sdcard/Pictures/a.png");
    push("/sdcard/Pictures/b.png");
    with(
        "READ_MEDIA_IMAGES",
        () -> {
          ask("writeRequest -e name a.png");
          device.device.ui().find(By.text("Allow Storage to modify this photo?"));
          tap("ALLOW");
          awaitResult("[]");
          assertThat(check("Media.rename", "a.png")).isEqualTo("1");
          ask("favoriteRequest -e name b.png");
          awaitResult("[]");
          assertThat(check("Media.columns", "_display_name,is_favorite"))
              .isEqualTo("[b.png,1, new-a.png,0]");
          ask("deleteRequest -e name b.png");
          tap("DENY");
          awaitResult("cancelled");
          ask("trashRequest -e name b.png");
          tap("ALLOW");
          awaitResult("[]");
          ask("deleteRequest -e name new-a.png");
          tap("ALLOW");
          awaitResult("[]");
          assertThat(images()).isEqualTo("[]");
          assertThat(check("Media.trashed", "-")).isEqualTo("[b.png]");
        });
  }

  @Test
  void aFileIsTheAppsOwnUntilItsDataIsCleared() {
    assertThat(check("Path.write", "/sdcard/Download/a.tmp")).isEqualTo("written");
    assertThat(check("Path.rename", "/sdcard/Download/a.tmp,/sdcard/Documents/a.txt"))
        .isEqualTo("true");
    assertThat(check("Path.readAll", "/sdcard/Documents/a.txt")).isEqualTo("4");
    device.shell("pm clear " + APP);
    SharedDevice.eventually(
        () -> assertThat(check("Path.read", "/sdcard/Documents/a.txt")).contains("EACCES"));
  }

  @Test
  void accessToAllFilesStopsAtOtherAppsFolders() {
    String other = "/sdcard/Android/data/test.probe/secret";
    device.shell(
        "mkdir -p /sdcard/Android/data/test.probe; echo x > "
            + other
            + "; appops set "
            + APP
            + " MANAGE_EXTERNAL_STORAGE allow");
    try {
      assertThat(check("Path.mkdir", "/sdcard/Legacy")).isEqualTo("true");
      assertThat(check("Path.write", "/sdcard/Legacy/note.txt")).isEqualTo("written");
      assertThat(check("Path.read", other)).contains("EACCES");
      assertThat(check("Path.exists", other)).isEqualTo("false");
      assertThat(check("Path.list", "/sdcard/Android/data")).isEqualTo("null");
    } finally {
      device.shell("appops set " + APP + " MANAGE_EXTERNAL_STORAGE default");
    }
  }

  @Test
  void anObserverHearsOfAPushedPicture() throws IOException {
    images();
    check("Media.observe", "-");
    push("/sdcard/DCIM/pushed.png");
    device.awaitLog("Change 4 of content://media/external/images/media/");
  }

  @Test
  void whereAPictureWasTakenNeedsAPermission() throws IOException {
    device.shell("cp " + check("Media.located", "here.jpg") + " /sdcard/DCIM/here.jpg");
    with(
        "READ_MEDIA_IMAGES",
        () -> {
          assertThat(check("Media.latitude", "here.jpg")).isEqualTo("0.0");
          with(
              "ACCESS_MEDIA_LOCATION",
              () -> assertThat(check("Media.latitude", "here.jpg")).isEqualTo("48.5"));
        });
  }

  @Test
  void anOldAppGoesByItsPermissionAndByGrants() throws IOException {
    device.install("storage-legacy");
    try {
      assertThat(askLegacy("write")).contains("open failed");
      push("/sdcard/Pictures/theirs.png");
      with(
          "READ_MEDIA_IMAGES",
          () -> {
            String uri = check("Media.share", "theirs.png");
            assertThat(askLegacy("r -e uri " + uri)).isEqualTo("opened");
            // The app that passed the picture on could not write it.
            assertThat(askLegacy("w -e uri " + uri)).contains("has no access to");
          });
      device.shell("pm grant " + LEGACY + " android.permission.WRITE_EXTERNAL_STORAGE");
      assertThat(askLegacy("write")).startsWith("content://media/external/images/media/");
      assertThat(askLegacy("albums")).isEqualTo("Legacy 1");
    } finally {
      device.shell("pm uninstall " + LEGACY);
    }
  }

  private String askLegacy(String question) {
    return device
        .shell("am broadcast -n " + LEGACY + "/.Questions -f 0x20 -a " + question)
        .replaceFirst("(?s).*data=\"(.*)\"", "$1");
  }
}
