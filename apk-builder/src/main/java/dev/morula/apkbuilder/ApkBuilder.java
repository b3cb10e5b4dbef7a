package dev.morula.apkbuilder;

import static java.util.Objects.requireNonNull;

import com.android.tools.r8.CompilationFailedException;
import com.android.tools.r8.CompilationMode;
import com.android.tools.r8.D8;
import com.android.tools.r8.D8Command;
import com.android.tools.r8.JdkClassFileProvider;
import com.android.tools.r8.OutputMode;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Turns an app's folder into a signed APK. */
public final class ApkBuilder {
  private static final String MANIFEST = "AndroidManifest.xml";

  /** The oldest API that an APK may claim to run on: the code is dexed for no older one. */
  static final int MIN_SDK = 26;

  private final Path framework = Jars.holding("android/app/ActivityThread.class");
  private final SigningKey key;

  /** Signs with the key in {@code keyStore}, which is generated on first use. */
  public ApkBuilder(Path keyStore) throws IOException {
    key = SigningKey.openOrGenerate(keyStore);
  }

  /** Builds one app, or each app of a folder of apps into a folder of APKs. */
  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      throw new IllegalArgumentException("usage: ApkBuilder KEYSTORE (APP APK | APPS FOLDER)");
    }
    var builder = new ApkBuilder(Path.of(args[0]));
    Path source = Path.of(args[1]);
    Path output = Path.of(args[2]);
    if (Files.exists(source.resolve(MANIFEST))) {
      builder.build(source, output);
      return;
    }
    List<Path> manifests = filesUnder(source, MANIFEST);
    if (manifests.isEmpty()) {
      throw new NoSuchFileException(source + " holds no " + MANIFEST);
    }
    for (Path manifest : manifests) {
      Path app = requireNonNull(manifest.getParent());
      builder.build(app, output.resolve(app.getFileName() + ".apk"));
    }
  }

  /** Builds {@code apk}, unless it was built from these very sources with this key. */
  public void build(Path app, Path apk) throws IOException {
    Path work = Path.of(apk + ".work");
    Path stamp = work.resolve("inputs");
    String inputs = describeInputs(app);
    if (Files.exists(apk) && Files.exists(stamp) && Files.readString(stamp).equals(inputs)) {
      return;
    }
    for (Path stale : filesUnder(work, "")) {
      Files.delete(stale);
    }
    Path generated = Files.createDirectories(work.resolve("generated"));
    Path unsigned = work.resolve("unsigned.apk");
    Aapt2.unpackInto(work).link(app, framework, unsigned, generated);
    if (Files.isDirectory(app.resolve("java"))) {
      List<Path> libraries = filesUnder(app.resolve("libs"), ".jar");
      Path classes = Files.createDirectories(work.resolve("classes"));
      compile(List.of(app.resolve("java"), generated), libraries, classes);
      addDex(classes, libraries, Files.createDirectories(work.resolve("dex")), unsigned);
    }
    key.sign(unsigned, apk);
    Files.writeString(stamp, inputs);
  }

  private String describeInputs(Path app) throws IOException {
    var inputs = new StringBuilder(key.fingerprint()).append('\n').append(framework);
    for (Path file : filesUnder(app, "")) {
      inputs.append('\n').append(file).append(' ').append(Files.getLastModifiedTime(file));
    }
    return inputs.toString();
  }

  private void compile(List<Path> roots, List<Path> libraries, Path classes) throws IOException {
    Path nullness = Jars.holding("org/jspecify/annotations/Nullable.class");
    String classPath =
        Stream.concat(Stream.of(framework, nullness), libraries.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    var arguments = new ArrayList<>(List.of("--release", "17", "-g", "-nowarn", "-proc:none"));
    arguments.addAll(List.of("-encoding", "UTF-8", "-cp", classPath, "-d", classes.toString()));
    for (Path root : roots) {
      filesUnder(root, ".java").forEach(file -> arguments.add(file.toString()));
    }
    String[] command = arguments.toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, command) != 0) {
      throw new IOException(roots.getFirst() + " does not compile");
    }
  }

  private void addDex(Path classes, List<Path> libraries, Path dex, Path apk) throws IOException {
    try {
      D8.run(
          D8Command.builder()
              .addProgramFiles(filesUnder(classes, ".class"))
              .addProgramFiles(libraries)
              .addClasspathFiles(framework)
              .addLibraryResourceProvider(JdkClassFileProvider.fromSystemJdk())
              .setMinApiLevel(MIN_SDK)
              .setMode(CompilationMode.DEBUG)
              .setOutput(dex, OutputMode.DexIndexed)
              .build());
    } catch (CompilationFailedException e) {
      throw new IOException("D8 rejected " + classes, e);
    }
    try (FileSystem zip = FileSystems.newFileSystem(apk)) {
      for (Path file : filesUnder(dex, ".dex")) {
        Files.copy(file, zip.getPath(file.getFileName().toString()));
      }
    }
  }

  private static List<Path> filesUnder(Path folder, String suffix) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(f -> f.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }
}
