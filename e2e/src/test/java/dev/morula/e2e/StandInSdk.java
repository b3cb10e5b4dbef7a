package dev.morula.e2e;

import dev.morula.image.Progress;
import dev.morula.image.fetch.MavenArtifacts;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeModel;
import java.lang.classfile.MethodTransform;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A folder that the Android Gradle plugin takes for an SDK. It is made of Android's framework, as
 * Morula fetches it, and of a JDK 17's classes.
 */
final class StandInSdk {
  private static final List<String> JDK_MODULES = List.of("base", "logging", "prefs", "sql", "xml");

  /** The plugin calls the folder corrupted without these, and runs none of them. */
  private static final String TOOLS =
      "aapt aapt2 aidl apksigner bcc_compat dexdump lld llvm-rs-cc split-select zipalign"
          + " aarch64-linux-android-ld arm-linux-androideabi-ld i686-linux-android-ld"
          + " mipsel-linux-android-ld x86_64-linux-android-ld";

  private StandInSdk() {}

  static void write(Path sdk, Path jdk17) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (FileSystem jdk =
        FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", jdk17.toString()))) {
      for (String module : JDK_MODULES) {
        read(jdk.getPath("/modules/java." + module), "(javax?|org)/.*\\.class", files);
      }
    }
    // The plugin links these classes with jlink, which makes such ones again.
    files.keySet().removeIf(name -> name.matches(".*Species_(?!L\\.).*"));
    Path platform = Files.createDirectories(sdk.resolve("platforms/android-36"));
    Path tools = Files.createDirectories(sdk.resolve("build-tools/35.0.0"));
    zip(platform.resolve("core-for-system-modules.jar"), files);
    String lambdas = "java/lang/invoke/LambdaMetafactory.class";
    zip(tools.resolve("core-lambda-stubs.jar"), Map.of(lambdas, files.get(lambdas)));
    Path androidAll =
        MavenArtifacts.resolve(
            "org.robolectric:android-all:16-robolectric-13921718-2",
            "ead18e465e8a4c2b93a59d7d7a68c1830f3cd8f1b6bcdfd96f45d658ba979ce3",
            Progress.NONE);
    try (FileSystem framework = FileSystems.newFileSystem(androidAll)) {
      read(
          framework.getPath("/"),
          "(android|com/android/internal|dalvik|javax|junit|org)/.*\\.class"
              + "|res/.*|resources.arsc|AndroidManifest.xml",
          files);
    }
    files.replaceAll((name, bytes) -> name.endsWith(".class") ? signaturesOf(bytes) : bytes);
    zip(platform.resolve("android.jar"), files);
    Files.writeString(platform.resolve("build.prop"), "ro.build.version.sdk=36\n");
    Files.writeString(
        platform.resolve("source.properties"),
        "Pkg.Revision=1\nPlatform.Version=16\nAndroidVersion.ApiLevel=36\nLayoutlib.Api=15\n");
    Files.writeString(tools.resolve("source.properties"), "Pkg.Revision=35.0.0\n");
    for (String tool : TOOLS.split(" ", 0)) {
      Files.writeString(tools.resolve(tool), "");
    }
  }

  private static void read(Path root, String pattern, Map<String, byte[]> files)
      throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString();
        if (name.matches(pattern)) {
          files.putIfAbsent(name, Files.readAllBytes(file));
        }
      }
    }
  }

  /** A class for compilers only: it has no code, and a version that JDK 17 reads. */
  private static byte[] signaturesOf(byte[] bytes) {
    ClassFile format = ClassFile.of(ClassFile.ConstantPoolSharingOption.NEW_POOL);
    return format.transformClass(
        format.parse(bytes),
        ClassTransform.transformingMethods(MethodTransform.dropping(CodeModel.class::isInstance))
            .andThen(
                ClassTransform.endHandler(
                    it -> it.with(ClassFileVersion.of(ClassFile.JAVA_17_VERSION, 0)))));
  }

  private static void zip(Path jar, Map<String, byte[]> files) throws IOException {
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
  }
}
