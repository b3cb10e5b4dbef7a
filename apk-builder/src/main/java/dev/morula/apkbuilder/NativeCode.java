package dev.morula.apkbuilder;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An app's native libraries: its own, its AARs' for x86-64, and one for each C file in {@code c}.
 */
record NativeCode(App app, Path work) {
  private static final String ABI = "x86_64";

  void addTo(Path apk) throws IOException {
    boolean stored =
        Files.readString(app.folder().resolve(ApkBuilder.MANIFEST))
            .contains("extractNativeLibs=\"false\"");
    try (FileSystem zip =
        FileSystems.newFileSystem(
            apk, Map.of("compressionMethod", stored ? "STORED" : "DEFLATED"))) {
      Trees.copy(app.folder().resolve("jni"), zip.getPath("/lib"), _ -> true);
      Trees.copy(compile(), zip.getPath("/lib", ABI), _ -> true);
      for (Aar aar : app.aars()) {
        Trees.copy(aar.folder().resolve("jni").resolve(ABI), zip.getPath("/lib", ABI), _ -> true);
      }
    }
  }

  /**
   * With no libc, so that the imports have no versions, as an old NDK's. Each may use those before
   * it.
   */
  private Path compile() throws IOException {
    Path output = Files.createDirectories(work.resolve("lib"));
    Path jni = Path.of(System.getProperty("java.home"), "include");
    for (Path source : Trees.filesUnder(app.folder().resolve("c"), ".c")) {
      String name = "lib" + String.valueOf(source.getFileName()).replace(".c", ".so");
      var command =
          new ArrayList<Object>(
              List.of(
                  "gcc",
                  "-O1",
                  "-Wall",
                  "-Werror",
                  "-fno-builtin",
                  "-U_FORTIFY_SOURCE",
                  "-fPIC",
                  "-shared",
                  "-nostdlib"));
      command.addAll(
          List.of(
              "-I",
              jni,
              "-I",
              jni.resolve("linux"),
              "-Wl,--as-needed,-z,pack-relative-relocs,-soname," + name,
              "-o",
              output.resolve(name),
              source));
      command.addAll(Trees.filesUnder(output, ".so"));
      Tool.run(command);
    }
    return output;
  }
}
