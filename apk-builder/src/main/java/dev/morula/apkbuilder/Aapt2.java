package dev.morula.apkbuilder;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Android's resource compiler. */
final class Aapt2 {
  private final Path executable;

  private Aapt2(Path executable) {
    this.executable = executable;
  }

  static Aapt2 unpackInto(Path folder) throws IOException {
    Path executable = folder.resolve("aapt2");
    try (java.nio.file.FileSystem jar = FileSystems.newFileSystem(Jars.holding("aapt2"))) {
      Files.copy(jar.getPath("aapt2"), executable, StandardCopyOption.REPLACE_EXISTING);
    }
    if (!executable.toFile().setExecutable(true)) {
      throw new IOException("Cannot make " + executable + " executable");
    }
    return new Aapt2(executable);
  }

  /** Writes nothing if there are no resources. */
  void compile(Path resources, Path zip) throws IOException {
    if (!Trees.filesUnder(resources, "").isEmpty()) {
      Tool.run(List.of(executable, "compile", "--legacy", "--dir", resources, "-o", zip));
    }
  }

  /**
   * Writes an APK with no code, each {@code R.java}, and the rules that keep what resources name.
   * The manifest's own SDK levels win.
   */
  void link(App app, Path framework, Path apk, Path generated, Path keepRules) throws IOException {
    Path symbols = apk.resolveSibling("R.txt");
    var link = new ArrayList<Object>(List.of(executable, "link", "-I", framework, "-o", apk));
    link.addAll(
        List.of("--manifest", app.manifest(), "--java", generated, "--proguard", keepRules));
    link.addAll(
        List.of(
            "--min-sdk-version",
            ApkBuilder.MIN_SDK,
            "--target-sdk-version",
            ApkBuilder.TARGET_SDK));
    link.addAll(List.of("--auto-add-overlay", "--output-text-symbols", symbols));
    app.each("assets").forEach(assets -> link.addAll(List.of("-A", assets)));
    app.each("res.zip").forEach(compiled -> link.addAll(List.of("-R", compiled)));
    Path own = apk.resolveSibling("res.zip");
    compile(app.folder().resolve("res"), own);
    if (Files.exists(own)) {
      link.addAll(List.of("-R", own));
    }
    Tool.run(link);
    Map<String, String> linked = new HashMap<>();
    Files.readAllLines(symbols).forEach(line -> linked.put(Aar.symbolOf(line), line));
    for (Aar aar : app.aars()) {
      aar.writeR(linked, generated);
    }
  }
}
