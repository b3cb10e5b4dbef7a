package dev.morula.apkbuilder;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Android's resource compiler. */
final class Aapt2 {
  private static final int TARGET_SDK = 36;

  private final Path executable;

  private Aapt2(Path executable) {
    this.executable = executable;
  }

  static Aapt2 unpackInto(Path folder) throws IOException {
    Path executable = folder.resolve("aapt2");
    try (FileSystem jar = FileSystems.newFileSystem(Jars.holding("aapt2"))) {
      Files.copy(jar.getPath("aapt2"), executable, StandardCopyOption.REPLACE_EXISTING);
    }
    if (!executable.toFile().setExecutable(true)) {
      throw new IOException("Cannot make " + executable + " executable");
    }
    return new Aapt2(executable);
  }

  /** Writes an APK with no code, and {@code R.java}. The manifest's own SDK levels win. */
  void link(Path app, Path framework, Path apk, Path generated) throws IOException {
    var link = new ArrayList<Object>(List.of(executable, "link", "-I", framework, "-o", apk));
    link.addAll(List.of("--manifest", app.resolve("AndroidManifest.xml"), "--java", generated));
    link.addAll(
        List.of("--min-sdk-version", ApkBuilder.MIN_SDK, "--target-sdk-version", TARGET_SDK));
    if (Files.isDirectory(app.resolve("assets"))) {
      link.addAll(List.of("-A", app.resolve("assets")));
    }
    if (Files.isDirectory(app.resolve("res"))) {
      Path compiled = apk.resolveSibling("res.zip");
      Tool.run(List.of(executable, "compile", "--dir", app.resolve("res"), "-o", compiled));
      link.add(compiled);
    }
    Tool.run(link);
  }
}
