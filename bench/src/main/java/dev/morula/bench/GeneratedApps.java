package dev.morula.bench;

import dev.morula.apkbuilder.ApkBuilder;
import dev.morula.device.Apk;
import dev.morula.device.Device;
import dev.morula.protocol.files.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds apps of a chosen size, in a folder that keeps them for the next run. */
final class GeneratedApps {
  @SuppressWarnings("InlineFormatString") // It reads better beside the other templates.
  private static final String MANIFEST =
      """
      <manifest xmlns:android="http://schemas.android.com/apk/res/android"
          package="%s" android:versionCode="%d">
        <application android:hasCode="%b" android:label="%1$s">
          <activity android:name="%s" android:exported="true">
            <intent-filter>
              <action android:name="android.intent.action.MAIN" />
              <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
          </activity>
          %s
        </application>
      </manifest>
      """;

  private static final String RECEIVER =
      """
      <receiver android:name=".Receiver%d" android:exported="true">
        <intent-filter><action android:name="bench.DECLARED%1$d" /></intent-filter>
      </receiver>""";
  private static final String CLASS =
      """
      class Part%d {
        static int work(int seed) {
          StringBuilder text = new StringBuilder("part %1$d");
          for (int i = 0; i < seed %% 7; i++) { text.append(i * %1$d); }
          return text.toString().hashCode();
        }
      }
      """;
  private static final String MAIN =
      """
      public class Main extends android.app.Activity {
        @Override protected void onCreate(android.os.Bundle state) {
          super.onCreate(state);
          android.widget.TextView text = new android.widget.TextView(this);
          text.setText("" + Part0.work(3));
          setContentView(text);
        }
      }
      """;
  private static final int RECEIVERS = 10;

  private final Path folder;
  private final ApkBuilder builder;

  GeneratedApps(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    builder = new ApkBuilder(folder.resolve("key.p12"));
  }

  /** An app with a launcher activity, ten receivers and this many classes besides. */
  Apk build(String packageName, int version, int classes) throws IOException {
    Path source = folder.resolve(packageName + "-" + version);
    Path apk = Path.of(source + ".apk");
    if (!Files.exists(apk)) {
      Files.createDirectories(source);
      Files.writeString(
          source.resolve("AndroidManifest.xml"),
          MANIFEST.formatted(
              packageName,
              version,
              classes > 0,
              classes > 0 ? ".Main" : "android.app.Activity",
              repeat(RECEIVER, RECEIVERS)));
      if (classes > 0) {
        Files.writeString(
            Files.createDirectories(source.resolve("java")).resolve("Main.java"),
            "package " + packageName + ";\n" + MAIN + repeat(CLASS, classes));
      }
      builder.build(source, apk);
      FileTrees.delete(Path.of(apk + ".work"));
    }
    return Apk.read(apk);
  }

  /** Installs this many apps that have no code. */
  void installMany(Device device, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      device.install(build("bench.filler" + i, 1, 0));
    }
  }

  private static String repeat(String template, int times) {
    return IntStream.range(0, times)
        .mapToObj(template::formatted)
        .collect(Collectors.joining("\n"));
  }
}
