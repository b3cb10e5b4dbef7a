package dev.morula.image;

import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.folder.ImageFolder;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Makes the AOT caches from the classes that a real boot loaded.
 *
 * <p>A training run records one JVM, and no one process loads all that system_server and apps need.
 * So each process lists its classes and the constants that it has resolved, and the cache is dumped
 * from the union of the lists, linked ahead of time.
 */
final class AotCaches {
  private static final String INIT_LIST = "init.classlist";

  /**
   * Packages that most apps use far more of than the system's own apps do. Every process loads all
   * of the cache's classes, which is far quicker than loading one from its jar.
   */
  private static final Pattern COMMON =
      Pattern.compile(
          "(android/(animation|database(/sqlite)?|graphics(/drawable)?|text(/\\w+)?|transition|widget|view/animation)"
              + "|com/android/internal/(policy|view(/menu)?|widget))/[^/]+\\.class"
              + "|android/app/(\\w*Dialog|Fragment|ActionBar|ListActivity|SharedPreferences)[^/]*\\.class"
              + "|com/android/internal/app/(Alert|WindowDecorActionBar|ToolbarActionBar)[^/]*\\.class");

  private AotCaches() {}

  static void build(ImageFolder image, Trainer trainer, Progress progress) throws IOException {
    Path lists = Files.createDirectories(image.root().resolve("classlists"));
    progress.step("Booting once, to see which classes are used");
    trainer.train(image, lists);
    progress.step("Building the AOT cache");
    writeCommonClasses(image, lists.resolve("common.classlist"));
    List<Path> system;
    try (Stream<Path> files = Files.list(lists)) {
      system = files.filter(file -> !file.endsWith(INIT_LIST)).sorted().toList();
    }
    dump(system, JvmOptions.forSystem(image), image.systemClassPath(), image.systemAotCache());
    progress.fraction(0.8);
    List<Path> init = List.of(lists.resolve(INIT_LIST));
    dump(init, JvmOptions.forInit(image), image.initClassPath(), image.initAotCache());
    FileTrees.delete(lists);
  }

  private static void writeCommonClasses(ImageFolder image, Path list) throws IOException {
    try (var jar = new ZipFile(image.frameworkJar().toFile())) {
      Files.write(
          list,
          jar.stream()
              .map(ZipEntry::getName)
              .filter(COMMON.asMatchPredicate())
              .map(name -> name.substring(0, name.length() - ".class".length()))
              .toList());
    }
  }

  private static void dump(List<Path> lists, List<String> flags, List<Path> classPath, Path cache)
      throws IOException {
    Path union = cache.resolveSibling("union.classlist");
    Files.write(union, union(lists));
    List<String> dump = new ArrayList<>(flags);
    dump.removeIf(flag -> flag.startsWith("-Xshare") || flag.startsWith("-Xm"));
    dump.addAll(
        List.of(
            "-Xshare:dump",
            "-XX:+AOTClassLinking",
            "-XX:SharedClassListFile=" + union,
            "-XX:SharedArchiveFile=" + cache));
    ImageJvm.run("build the AOT cache", dump, classPath);
    Files.delete(union);
  }

  /** Classes come first and without their ids, which are a list's own; then the directives. */
  static List<String> union(List<Path> lists) throws IOException {
    Set<String> classes = new LinkedHashSet<>();
    Set<String> directives = new LinkedHashSet<>();
    for (Path list : lists) {
      String text = Files.readString(list);
      // A process that was killed may have left half a line.
      for (String line : text.substring(0, text.lastIndexOf('\n') + 1).lines().toList()) {
        if (line.startsWith("@")) {
          directives.add(line);
        } else if (!line.startsWith("#") && !line.contains(" source: ")) {
          classes.add(line.split(" ", 2)[0]);
        }
      }
    }
    List<String> lines = new ArrayList<>(classes);
    lines.addAll(directives);
    return lines;
  }
}
