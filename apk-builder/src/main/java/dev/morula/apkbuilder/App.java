package dev.morula.apkbuilder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An app's folder, with the libraries that it names. */
record App(Path folder, List<Path> jars, List<Aar> aars) {
  static App read(Path folder, Aapt2 aapt2) throws IOException {
    List<Path> jars = new ArrayList<>(Trees.filesUnder(folder.resolve("libs"), ".jar"));
    List<Aar> aars = new ArrayList<>();
    List<Path> files =
        new ArrayList<>(Libraries.resolve(coordinatesIn(folder.resolve("libraries.txt"))));
    files.addAll(Trees.filesUnder(folder.resolve("libs"), ".aar"));
    for (Path file : files) {
      if (file.toString().endsWith(".aar")) {
        Aar aar = Aar.unpack(file, aapt2);
        aars.add(aar);
        Stream.of(aar.folder().resolve("classes.jar")).filter(Files::exists).forEach(jars::add);
        jars.addAll(Trees.filesUnder(aar.folder().resolve("libs"), ".jar"));
      } else {
        jars.add(file);
      }
    }
    return new App(folder, jars, aars);
  }

  List<Path> processors() throws IOException {
    return Libraries.resolve(coordinatesIn(folder.resolve("processors.txt")));
  }

  /** What the libraries and then the app have under this name. */
  List<Path> each(String name) {
    return Stream.concat(aars.stream().map(Aar::folder), Stream.of(folder))
        .map(it -> it.resolve(name))
        .filter(Files::exists)
        .toList();
  }

  /** The app's manifest, with its libraries' merged in. */
  Path manifest() throws IOException {
    Path own = folder.resolve(ApkBuilder.MANIFEST);
    if (aars.isEmpty()) {
      return own;
    }
    List<Path> others = aars.reversed().stream().map(Aar::manifest).toList();
    String name = "merged.xml";
    return BuildCache.folder(
            "manifest",
            List.of(Files.readString(own), others),
            merged -> {
              var arguments =
                  new ArrayList<Object>(
                      List.of(
                          "--main",
                          own,
                          "--libs",
                          Trees.classPath(others),
                          "--out",
                          merged.resolve(name)));
              arguments.addAll(
                  List.of(
                      "--property",
                      "MIN_SDK_VERSION=" + ApkBuilder.MIN_SDK,
                      "--remove-tools-declarations"));
              if (!Files.readString(own).contains("targetSdkVersion")) {
                arguments.addAll(
                    List.of("--property", "TARGET_SDK_VERSION=" + ApkBuilder.TARGET_SDK));
              }
              Tool.runJava(
                  "com.android.tools.build:manifest-merger:31.13.0",
                  "com.android.manifmerger.Merger",
                  arguments);
            })
        .resolve(name);
  }

  private static List<String> coordinatesIn(Path file) throws IOException {
    return !Files.exists(file)
        ? List.of()
        : Files.readAllLines(file).stream()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .toList();
  }
}
