package dev.morula.protocol.host;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The host's OpenGL ES, which draws on the CPU. */
public final class Mesa {
  /** Names the file that describes Mesa to the host's libEGL, or {@code none}. */
  public static final String SETTING = "MORULA_MESA";

  public static final String ADVICE = "Install Mesa (apt-get install libegl1 libgl1-mesa-dri)";

  /** 3.2, as {@code ConfigurationInfo} has it. */
  private static final int GLES_VERSION = 0x30002;

  private static final String USUAL = "/usr/share/glvnd/egl_vendor.d/50_mesa.json";

  private Mesa() {}

  public static Optional<Path> find() {
    return Optional.of(Path.of(requireNonNullElse(System.getenv(SETTING), USUAL)))
        .filter(file -> file.isAbsolute() && Files.isRegularFile(file));
  }

  /** Zero on a host that lacks it. */
  public static int glesVersion() {
    return find().isPresent() ? GLES_VERSION : 0;
  }
}
