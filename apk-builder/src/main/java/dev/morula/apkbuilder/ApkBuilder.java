package dev.morula.apkbuilder;

import static java.util.Objects.requireNonNull;

import dev.morula.protocol.ApiLevel;
import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Turns an app's folder into a signed APK. */
public final class ApkBuilder {
  static final String MANIFEST = "AndroidManifest.xml";
  private static final String SHRUNK = "-shrunk.apk";
  private static final String LIBRARIES = "libraries";

  static final int TARGET_SDK = ApiLevel.SDK;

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
    List<Path> manifests = Trees.filesUnder(source, MANIFEST);
    if (manifests.isEmpty()) {
      throw new NoSuchFileException(source + " holds no " + MANIFEST);
    }
    for (Path manifest : manifests) {
      Path app = requireNonNull(manifest.getParent());
      builder.build(app, output.resolve(app.getFileName() + ".apk"));
      if (Files.exists(app.resolve("proguard.txt"))) {
        builder.build(app, output.resolve(app.getFileName() + SHRUNK));
      }
    }
  }

  /**
   * Builds {@code apk}, unless it was built from these very sources with this key. R8 shrinks one
   * whose name ends in {@code -shrunk.apk}.
   */
  public void build(Path folder, Path apk) throws IOException {
    Path work = Path.of(apk + ".work");
    Path stamp = work.resolve("inputs");
    String inputs = describeInputs(folder);
    if (Files.exists(apk) && Files.exists(stamp) && Files.readString(stamp).equals(inputs)) {
      return;
    }
    FileTrees.delete(work);
    Path generated = Files.createDirectories(work.resolve("generated"));
    Path unsigned = work.resolve("unsigned.apk");
    Path keepRules = work.resolve("resources.pro");
    Aapt2 aapt2 = Aapt2.unpackInto(work);
    App app = App.read(folder, aapt2);
    aapt2.link(app, framework, unsigned, generated, keepRules);
    if (Files.isDirectory(folder.resolve("java")) || !app.jars().isEmpty()) {
      Path classes = Files.createDirectories(work.resolve("classes"));
      new Compilers(app, framework, generated, classes).run();
      var dexer = new Dexer(app, framework, classes, work);
      if (apk.toString().endsWith(SHRUNK)) {
        dexer.addShrunk(unsigned, keepRules);
      } else {
        dexer.addWhole(unsigned);
      }
    }
    new NativeCode(app, work).addTo(unsigned);
    key.sign(unsigned, apk);
    Files.write(work.resolve(LIBRARIES), app.jars().stream().map(Path::toString).toList());
    Files.writeString(stamp, inputs);
  }

  /** What a built APK's code was made from: the folder of its own classes, then its libraries. */
  public static List<Path> classPathOf(Path apk) throws IOException {
    Path work = Path.of(apk + ".work");
    return Stream.concat(
            Stream.of(work.resolve("classes")),
            Files.readAllLines(work.resolve(LIBRARIES)).stream().map(Path::of))
        .toList();
  }

  /** Signs a copy of an APK that was built elsewhere. */
  public void sign(Path unsigned, Path signed) throws IOException {
    key.sign(unsigned, signed);
  }

  private String describeInputs(Path app) throws IOException {
    var inputs = new StringBuilder(key.fingerprint()).append('\n').append(framework);
    for (Path file : Trees.filesUnder(app, "")) {
      inputs.append('\n').append(file).append(' ').append(Files.getLastModifiedTime(file));
    }
    return inputs.toString();
  }
}
