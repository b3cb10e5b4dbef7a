package dev.morula.cli.check;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Gets through the system's pickers and permission dialogs, by the ids that Android gives them. */
final class Pickers {
  /** The files that there are to pick. */
  static final String SAMPLE = "morula-sample";

  private static final int PICTURE_SIZE = 256;

  /** By package, what to tap, the last tap first. */
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          "com.android.permissioncontroller",
          List.of(
              "permission_allow_button",
              "permission_allow_all_button",
              "permission_allow_foreground_only_button"),
          "com.android.documentsui",
          List.of("button1", "action_menu_select"),
          "com.android.providers.media.module",
          List.of("button_add", "button1", "icon_thumbnail"),
          "com.android.camera2",
          List.of("done_button", "shutter_button"));

  private Pickers() {}

  static void addSamples(Path sdcard) throws IOException {
    Files.writeString(
        Files.createDirectories(sdcard.resolve("Download")).resolve(SAMPLE + ".txt"), "A sample\n");
    Path picture = Files.createDirectories(sdcard.resolve("Pictures")).resolve(SAMPLE + ".png");
    ImageIO.write(
        new BufferedImage(PICTURE_SIZE, PICTURE_SIZE, BufferedImage.TYPE_INT_RGB),
        "png",
        picture.toFile());
  }

  /** What to tap next on another app's screen. Null if it is no picker, or has nothing to pick. */
  static @Nullable Widget choiceOn(Screen screen) {
    if (screen.all.isEmpty()) {
      return null;
    }
    List<String> ids = CHOICES.get(screen.all.getFirst().view.packageName());
    if (ids == null) {
      return null;
    }
    return Stream.concat(
            ids.stream()
                .flatMap(id -> screen.enabled(it -> it.id().endsWith(":id/" + id)).stream()),
            screen.enabled(it -> it.words().startsWith(SAMPLE)).stream())
        .findFirst()
        .orElse(null);
  }
}
