package dev.morula.e2e;

import dev.morula.apkbuilder.ApkBuilder;
import dev.morula.image.Progress;
import dev.morula.image.fetch.MavenArtifacts;
import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.nio.file.Path;

/** Builds an app whose sources need more than Maven. */
public final class TestApks {
  private TestApks() {}

  /** In a JVM of its own, since the tests' class path has no framework. */
  public static void build(Path app, Path apk) throws IOException {
    Path framework =
        MavenArtifacts.resolve(
            "org.robolectric:android-all:16-robolectric-13921718-2",
            "ead18e465e8a4c2b93a59d7d7a68c1830f3cd8f1b6bcdfd96f45d658ba979ce3",
            Progress.NONE);
    Cli.run(
            new ProcessBuilder(
                JvmOptions.java().toString(),
                "-cp",
                System.getProperty("java.class.path") + ":" + framework,
                ApkBuilder.class.getName(),
                "target/test.p12",
                app.toString(),
                apk.toString()))
        .successfulOutput();
  }
}
