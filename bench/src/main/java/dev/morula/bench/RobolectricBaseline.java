package dev.morula.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.morula.dex.ClassLookup;
import dev.morula.dex.DexPath;
import dev.morula.image.fetch.ApiDemos;
import dev.morula.protocol.launch.JvmOptions;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Runs ApiDemos under Robolectric, from the classes and resources of the same APK. */
final class RobolectricBaseline {
  private static final String TEST = "dev.morula.bench.robolectric.DrawApiDemos";

  /**
   * One run, in milliseconds.
   *
   * @param first from {@code java} to the first activity drawn
   * @param next the median launch and draw of a further one
   */
  record Times(double first, double next) {}

  private final List<String> command = new ArrayList<>();
  private final Path errors;

  /** Prepares runs of what Maven has built in {@code target}, with their files in {@code work}. */
  RobolectricBaseline(Path target, Path work) throws IOException {
    errors = work.resolve("robolectric.log");
    command.add(JvmOptions.java().toString());
    List<Path> classPath = new ArrayList<>(List.of(target.resolve("classes"), appJar(work)));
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
    command.addAll(
        List.of("-cp", JvmOptions.classPath(classPath), "org.junit.runner.JUnitCore", TEST));
  }

  Times run() throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process jvm = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    double first = 0;
    List<Double> next = new ArrayList<>();
    var output = new StringBuilder();
    try (BufferedReader lines = jvm.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.append(line).append('\n');
        if (line.endsWith("drawn")) {
          first = (System.nanoTime() - start) / 1e6;
        } else if (line.startsWith("next ")) {
          next.add(Double.parseDouble(line.substring("next ".length())));
        }
      }
    }
    if (jvm.waitFor() != 0) {
      throw new IOException("Robolectric failed:\n" + output + Files.readString(errors));
    }
    return new Times(first, new Samples(next).median());
  }

  /** What Gradle would hand a unit test: the app's classes, and where its resources are. */
  private static Path appJar(Path work) throws IOException {
    Path apk = ApiDemos.apk();
    ClassLookup framework = ClassLookup.of(RobolectricBaseline.class.getClassLoader());
    DexPath classes = DexPath.open(List.of(apk), work.resolve("dex"), framework);
    Path jar = work.resolve("app.jar");
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (String name : classes.classNames()) {
        out.putNextEntry(new ZipEntry(name.replace('.', '/') + ".class"));
        out.write(requireNonNull(classes.translate(name)));
      }
      var config = new Properties();
      config.setProperty("android_resource_apk", apk.toString());
      config.setProperty("android_custom_package", ApiDemos.PACKAGE);
      out.putNextEntry(new ZipEntry("com/android/tools/test_config.properties"));
      config.store(out, null);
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
