package dev.morula.bench;

import static java.util.Objects.requireNonNull;

import dev.morula.apkbuilder.ApkBuilder;
import dev.morula.device.Apk;
import dev.morula.dex.ClassLookup;
import dev.morula.dex.DexPath;
import dev.morula.image.fetch.ApiDemos;
import dev.morula.protocol.launch.JvmOptions;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The peer: Robolectric, on a JVM that is tuned as a device's are. */
final class Robolectric {
  private static final String OURS = "dev.morula.bench.robolectric.";

  private final List<String> command = new ArrayList<>();
  private final Path cache;

  /**
   * Prepares what Gradle would hand a unit test.
   *
   * @param work an empty folder
   * @param apk has the resources, if there is an app
   * @param code the app's and its libraries' jars
   */
  private Robolectric(Path work, @Nullable Path apk, List<Path> code) throws IOException {
    Path target = Path.of("bench/robolectric/target");
    cache = work.resolve("classes.aot");
    List<Path> classPath = new ArrayList<>(code);
    classPath.add(jarOf(target.resolve("classes"), work.resolve("tests.jar")));
    classPath.add(configuration(apk, work));
    for (String entry : Files.readString(target.resolve("classpath")).split(":", -1)) {
      Path file = Path.of(entry);
      if (entry.contains("android-all-instrumented")) {
        command.add("-Drobolectric.offline=true");
        command.add("-Drobolectric.dependency.dir=" + file.getParent());
      } else {
        classPath.add(entry.endsWith(".aar") ? classesOf(file, work) : file);
      }
    }
    for (String opened : List.of("java.lang", "java.io", "java.util", "jdk.internal.access")) {
      command.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED");
    }
    command.addAll(JvmOptions.QUICK_START);
    command.addAll(List.of("-Drobolectric.graphicsMode=NATIVE"));
    command.addAll(List.of("-cp", JvmOptions.classPath(classPath), OURS + "RunTests"));
  }

  static Robolectric withNoApp(Path work) throws IOException {
    return new Robolectric(Files.createTempDirectory(work, "peer"), null, List.of());
  }

  /** With the classes and resources of ApiDemos' APK. */
  static Robolectric withApiDemos(Path work) throws IOException {
    Path own = Files.createTempDirectory(work, "peer");
    Path apk = ApiDemos.apk();
    ClassLookup framework = ClassLookup.of(Robolectric.class.getClassLoader());
    DexPath classes = DexPath.open(List.of(apk), own.resolve("dex"), framework);
    Path jar = own.resolve("app.jar");
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (String name : classes.classNames()) {
        out.putNextEntry(new ZipEntry(name.replace('.', '/') + ".class"));
        out.write(requireNonNull(classes.translate(name)));
      }
    }
    return new Robolectric(own, apk, List.of(jar));
  }

  /** With the class files that an APK of ours was built from. */
  static Robolectric withApp(Path work, Path apk) throws IOException {
    Path own = Files.createTempDirectory(work, "peer");
    List<Path> code = new ArrayList<>(ApkBuilder.classPathOf(apk));
    code.set(0, jarOf(code.getFirst(), own.resolve("app.jar")));
    return new Robolectric(own, apk, code);
  }

  /** <b>T</b>: the milliseconds from {@code java} to a bare list activity's first frame. */
  double start() throws IOException {
    return draw("DrawList").linesWith("drawn").getFirst().millis();
  }

  /** Runs one of the baseline's own tests, which print when they have drawn. */
  Command draw(String test) throws IOException {
    return test(List.of(OURS + test));
  }

  /** The first run only trains the AOT cache. */
  Command test(List<String> names) throws IOException {
    if (!Files.exists(cache)) {
      run("-XX:AOTCacheOutput=" + cache, names);
      if (!Files.exists(cache)) {
        throw new IOException("The JVM has made no AOT cache for Robolectric");
      }
    }
    return run("-XX:AOTCache=" + cache, names);
  }

  private Command run(String flag, List<String> names) throws IOException {
    return Command.run(
        Stream.of(List.of(JvmOptions.java().toString(), flag), command, names)
            .flatMap(List::stream)
            .toList());
  }

  private static Path configuration(@Nullable Path apk, Path work) throws IOException {
    Path jar = work.resolve("configuration.jar");
    try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
      var device = new Properties();
      device.putAll(Map.of("sdk", "36", "qualifiers", "w411dp-h891dp-420dpi"));
      out.putNextEntry(new ZipEntry("robolectric.properties"));
      device.store(out, null);
      if (apk != null) {
        var app = new Properties();
        app.setProperty("android_resource_apk", apk.toString());
        app.setProperty("android_custom_package", Apk.read(apk).packageName());
        out.putNextEntry(new ZipEntry("com/android/tools/test_config.properties"));
        app.store(out, null);
      }
    }
    return jar;
  }

  /** An AOT cache takes no classes from a folder. */
  private static Path jarOf(Path classes, Path jar) throws IOException {
    String[] arguments = {"cf", jar.toString(), "-C", classes.toString(), "."};
    if (java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, arguments)
        != 0) {
      throw new IOException("Cannot pack " + classes);
    }
    return jar;
  }

  private static Path classesOf(Path aar, Path work) throws IOException {
    try (FileSystem content = FileSystems.newFileSystem(aar)) {
      Path jar = work.resolve(aar.getFileName() + ".jar");
      return Files.copy(content.getPath("classes.jar"), jar);
    }
  }
}
