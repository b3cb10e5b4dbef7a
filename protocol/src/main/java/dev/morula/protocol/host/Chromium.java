package dev.morula.protocol.host;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The host's browser, which is the engine of WebView. */
public final class Chromium {
  /** Names the program, or {@code none}. */
  public static final String SETTING = "MORULA_CHROMIUM";

  public static final String ADVICE =
      "Install Chromium (apt-get install chromium-headless-shell), or set "
          + SETTING
          + " to the path of Chromium or Chrome";

  /** The lightest first. */
  private static final List<String> NAMES =
      List.of(
          "chromium-headless-shell",
          "chrome-headless-shell",
          "chromium",
          "chromium-browser",
          "google-chrome",
          "google-chrome-stable");

  private Chromium() {}

  public static Optional<Path> find() {
    String chosen = requireNonNullElse(System.getenv(SETTING), "");
    List<String> folders = List.of(requireNonNullElse(System.getenv("PATH"), "").split(":", 0));
    for (String name : chosen.isEmpty() ? NAMES : List.of(chosen)) {
      for (String folder : folders) {
        Path program = Path.of(folder).resolve(name);
        if (program.isAbsolute() && Files.isExecutable(program) && Files.isRegularFile(program)) {
          return Optional.of(program);
        }
      }
    }
    return Optional.empty();
  }
}
