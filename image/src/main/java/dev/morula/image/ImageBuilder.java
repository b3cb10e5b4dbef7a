package dev.morula.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.morula.image.link.Linker;
import dev.morula.protocol.ApiLevel;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.launch.JvmOptions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Builds all of an image but its AOT caches. */
public final class ImageBuilder {
  private static final String CHARSETS = "META-INF/services/java.nio.charset.spi.CharsetProvider";
  private static final String LIBRARIES = "dev/morula/bionic/";
  private static final String PRECOMPUTE = "dev.morula.runtime.zygote.Precompute";

  private ImageBuilder() {}

  /**
   * Builds an image for unit tests that run on the linked framework.
   *
   * <p>Our own main classes on this JVM's class path are linked into it.
   *
   * @param arguments the image's folder
   */
  public static void main(String[] arguments) throws IOException {
    var image = new ImageFolder(Path.of(arguments[0]));
    FileTrees.delete(image.root());
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(element -> element.endsWith("classes") || isOurJar(element))
            .toList();
    build(image, classPath, Progress.NONE);
  }

  private static boolean isOurJar(Path element) {
    return String.valueOf(element.getFileName()).startsWith("morula-");
  }

  static void build(ImageFolder image, List<Path> systemClassPath, Progress progress)
      throws IOException {
    var platform = new Platform(progress);
    platform.installInto(image);
    try (InputStream properties = ImageBuilder.class.getResourceAsStream("build.prop")) {
      String template = new String(properties.readAllBytes(), UTF_8);
      Files.writeString(image.buildProp(), template.replace("@SDK@", String.valueOf(ApiLevel.SDK)));
    }
    SortedMap<String, byte[]> own = contentOf(systemClassPath);
    for (Path library : List.of(image.bionic(), image.javaCore())) {
      Files.write(library, requireNonNull(own.remove(LIBRARIES + library.getFileName())));
    }
    for (String name : ImageFolder.NDK_LIBRARIES) {
      // SoLoader looks for their files. Our linker knows them by name.
      Files.createFile(image.bionic().resolveSibling(name));
    }
    progress.step("Linking Android's framework");
    Linker.link(
        platform.androidAll(),
        image.nativeLibrary(),
        own,
        image.frameworkJar(),
        image.root().resolve("lib/system/morula.jar"),
        progress::fraction);
    progress.step("Indexing the fonts");
    List<String> flags = JvmOptions.forSystem(image);
    flags.add("-D" + ImageFolder.PROPERTY + "=" + image.root());
    ImageJvm.run("index the fonts", flags, image.systemClassPath(), PRECOMPUTE);
  }

  /** The entries of jars and folders. One jar opens faster than many, in every process. */
  private static SortedMap<String, byte[]> contentOf(List<Path> classPath) throws IOException {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    for (Path element : classPath) {
      if (Files.isDirectory(element)) {
        addFiles(element, entries);
      } else {
        try (var jar = FileSystems.newFileSystem(element)) {
          addFiles(jar.getPath("/"), entries);
        }
      }
    }
    return entries;
  }

  private static void addFiles(Path root, Map<String, byte[]> entries) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString();
        if (name.equals(CHARSETS)
            || (!name.startsWith("META-INF/") && !name.equals("module-info.class"))) {
          entries.putIfAbsent(name, Files.readAllBytes(file));
        }
      }
    }
  }
}
