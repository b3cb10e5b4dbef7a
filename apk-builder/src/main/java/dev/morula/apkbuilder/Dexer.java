package dev.morula.apkbuilder;

import com.android.tools.r8.CompilationFailedException;
import com.android.tools.r8.CompilationMode;
import com.android.tools.r8.D8;
import com.android.tools.r8.D8Command;
import com.android.tools.r8.Diagnostic;
import com.android.tools.r8.DiagnosticsHandler;
import com.android.tools.r8.JdkClassFileProvider;
import com.android.tools.r8.OutputMode;
import com.android.tools.r8.R8;
import com.android.tools.r8.R8Command;
import com.android.tools.r8.origin.Origin;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Puts an app's code into its APK, with its libraries' code and Java resources. */
record Dexer(App app, Path framework, Path classes, Path work) {
  /** What Android's build tells R8 for every app, as far as the test apps need it. */
  private static final List<String> PLATFORM_RULES =
      List.of(
          "-allowaccessmodification",
          "-ignorewarnings",
          "-keepattributes AnnotationDefault,EnclosingMethod,InnerClasses,RuntimeVisible*,Signature",
          "-keepclassmembers class * extends android.view.View { public void set*(***); public *** get*(); }",
          "-keepclassmembers class * implements android.os.Parcelable { public static final ** CREATOR; }",
          "-keepclassmembers enum * { public static **[] values(); public static ** valueOf(java.lang.String); }",
          "-keepclasseswithmembernames,includedescriptorclasses class * { native <methods>; }");

  private static final Pattern NO_RESOURCE =
      Pattern.compile(
          ".*\\.(class|kotlin_module|kotlin_metadata|knm)|META-INF/(services/.*|MANIFEST.MF|.*\\.(SF|RSA|DSA))|\\w+Main/.*");

  /** As a debug build: the libraries, which are dexed once, are in files of their own. */
  void addWhole(Path apk) throws IOException {
    List<Path> outputs = new ArrayList<>(List.of(Files.createDirectories(work.resolve("dex"))));
    d8(Trees.filesUnder(classes, ".class"), app.jars(), outputs.getFirst());
    if (!app.jars().isEmpty()) {
      List<String> inputs =
          app.jars().stream().map(jar -> jar + " " + jar.toFile().lastModified()).toList();
      outputs.add(BuildCache.folder("dex", inputs, folder -> d8(app.jars(), List.of(), folder)));
    }
    try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(apk)) {
      int count = 0;
      for (Path output : outputs) {
        for (Path dex : Trees.filesUnder(output, ".dex")) {
          Files.copy(dex, zip.getPath("classes" + (++count == 1 ? "" : count) + ".dex"));
        }
      }
      for (Path jar : app.jars()) {
        addResources(jar, zip.getPath("/"));
      }
    }
  }

  /** As a release build: shrunk, optimised and renamed by R8. */
  void addShrunk(Path apk, Path resourceRules) throws IOException {
    Path output = work.resolve("shrunk.zip");
    try {
      R8.run(
          R8Command.builder(new Quiet())
              .addProgramFiles(Trees.filesUnder(classes, ".class"))
              .addProgramFiles(app.jars())
              .addLibraryResourceProvider(JdkClassFileProvider.fromSystemJdk())
              .addLibraryFiles(framework)
              .addProguardConfiguration(PLATFORM_RULES, Origin.unknown())
              .addProguardConfigurationFiles(app.each("proguard.txt"))
              .addProguardConfigurationFiles(resourceRules)
              .setProguardMapOutputPath(work.resolve("mapping.txt"))
              .setMinApiLevel(ApkBuilder.MIN_SDK)
              .setMode(CompilationMode.RELEASE)
              .setOutput(output, OutputMode.DexIndexed)
              .build());
    } catch (CompilationFailedException e) {
      throw new IOException("R8 rejected " + app.folder(), e);
    }
    try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(apk)) {
      addResources(output, zip.getPath("/"));
    }
  }

  private void d8(List<Path> program, List<Path> classPath, Path output) throws IOException {
    try {
      D8.run(
          D8Command.builder(new Quiet())
              .addProgramFiles(program)
              .addClasspathFiles(classPath)
              .addLibraryResourceProvider(JdkClassFileProvider.fromSystemJdk())
              .addLibraryFiles(framework)
              .setMinApiLevel(ApkBuilder.MIN_SDK)
              .setMode(CompilationMode.DEBUG)
              .setOutput(output, OutputMode.DexIndexed)
              .build());
    } catch (CompilationFailedException e) {
      throw new IOException("D8 rejected " + app.folder(), e);
    }
  }

  /** Lists of service providers are joined. Of other files with one name, the first stays. */
  private static void addResources(Path jar, Path root) throws IOException {
    try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(jar)) {
      Trees.copy(zip.getPath("/"), root, NO_RESOURCE.asMatchPredicate().negate());
      for (Path list : Trees.filesUnder(zip.getPath("/META-INF/services"), "")) {
        Files.createDirectories(root.resolve("META-INF/services"));
        Files.writeString(
            root.resolve(list.toString()),
            Files.readString(list) + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    }
  }

  /** Libraries name many optional classes that are missing, and each would be a warning. */
  private static final class Quiet implements DiagnosticsHandler {
    @Override
    public void info(Diagnostic info) {}

    @Override
    public void warning(Diagnostic warning) {}
  }
}
