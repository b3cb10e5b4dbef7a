package dev.morula.dex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Links every class of the APKs in the folder that {@code morula.sweep} names. See dex/sweep. */
@EnabledIfSystemProperty(named = "morula.sweep", matches = ".+")
class RealApksTest {
  static List<Path> apks() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("morula.sweep")))) {
      return files.filter(file -> file.toString().endsWith(".apk")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("apks")
  void everyClassPassesTheVerifier(Path apk, @TempDir Path cache) throws IOException {
    URL[] framework = {TestJars.named("android-all").toUri().toURL()};
    try (var parent = new URLClassLoader(framework, ClassLoader.getPlatformClassLoader())) {
      DexLoader loader = new DexLoader(List.of(apk), cache, parent);
      assertThat(loader.path.classNames()).isNotEmpty();
      assertThat(loader.linkAll()).isEmpty();
      System.out.println(
          apk.getFileName() + ": " + loader.path.classNames().size() + " classes, none rejected");
    }
  }
}
