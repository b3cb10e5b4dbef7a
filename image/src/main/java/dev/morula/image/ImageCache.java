package dev.morula.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.morula.image.link.Desugarer;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.FolderPaths;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.folder.UserCache;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The user's images, one for each payload, JDK and place of the cache. */
public final class ImageCache {
  /** Each takes a few hundred megabytes, and only a change of version or JDK makes a new one. */
  private static final int IMAGES_KEPT = 4;

  private static final String JAR_TIMES = "jar-times";

  private ImageCache() {}

  /** Returns the image for {@code payload}, building it first if it is missing or damaged. */
  public static ImageFolder obtain(Payload payload, Trainer trainer, Progress progress)
      throws IOException {
    String fault = FolderPaths.faultOf(UserCache.root());
    if (fault != null) {
      throw new IOException(
          "The cache cannot be in "
              + UserCache.root()
              + ": its path "
              + fault
              + ". Set MORULA_CACHE.");
    }
    Path images = UserCache.root().resolve("images");
    var folder = new SealedFolder(images.resolve(key(payload, images)));
    var image = new ImageFolder(folder.root());
    folder.ensure(
        () -> fitsItsJars(image),
        root -> {
          prune(images);
          install(payload, image, progress);
          AotCaches.build(image, trainer, progress);
          Files.writeString(image.root().resolve(JAR_TIMES), jarTimes(image));
        },
        () -> progress.step("Waiting for another process that builds the image"));
    folder.seal().toFile().setLastModified(System.currentTimeMillis());
    return image;
  }

  /** The JVM drops an AOT cache whose jars have other times, as they have after a plain copy. */
  private static boolean fitsItsJars(ImageFolder image) {
    try {
      return Files.readString(image.root().resolve(JAR_TIMES)).equals(jarTimes(image));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String jarTimes(ImageFolder image) {
    var times = new StringBuilder();
    for (List<Path> classPath : List.of(image.systemClassPath(), image.initClassPath())) {
      for (Path jar : classPath) {
        times.append(jar.toFile().lastModified() / 1000).append('\n');
      }
    }
    return times.toString();
  }

  private static String key(Payload payload, Path images) {
    String javaHome = System.getProperty("java.home");
    // An AOT cache is valid for one build of the JVM alone.
    File modules = Path.of(javaHome, "lib", "modules").toFile();
    String inputs =
        String.join(
            "\n",
            payload.id(),
            Platform.ID,
            // The font map and the AOT caches hold the image's own path.
            images.toString(),
            javaHome,
            System.getProperty("java.vm.version"),
            Long.toString(modules.length()));
    return UUID.nameUUIDFromBytes(inputs.getBytes(UTF_8)).toString().substring(0, 18);
  }

  private static void install(Payload payload, ImageFolder image, Progress progress)
      throws IOException {
    Path extracted = Files.createDirectories(image.root().resolve("payload"));
    payload.extractTo(extracted);
    ImageBuilder.build(image, list(extracted.resolve("system")), progress);
    for (Path jar : list(extracted.resolve("libraries"))) {
      SharedLibraryJars.addOurs(jar, image);
    }
    for (Path jar : list(extracted.resolve("init"))) {
      Desugarer.copy(jar, image.root().resolve("lib/init").resolve(jar.getFileName()));
    }
    Files.move(extracted.resolve("apps"), image.systemApps());
    FileTrees.delete(extracted);
  }

  /** Deletes the images that were used longest ago, unless a process still runs from one. */
  private static void prune(Path images) throws IOException {
    List<SealedFolder> sealed =
        list(images).stream()
            .map(SealedFolder::new)
            .filter(image -> Files.exists(image.seal()))
            .sorted(Comparator.comparingLong(image -> -image.seal().toFile().lastModified()))
            .skip(IMAGES_KEPT - 1)
            .toList();
    for (SealedFolder image : sealed) {
      String path = image.root().toString();
      if (ProcessHandle.allProcesses()
          .noneMatch(process -> process.info().commandLine().orElse("").contains(path))) {
        image.delete();
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
