package dev.morula.dex;

import static org.assertj.core.api.Assertions.assertThat;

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
import dev.morula.dex.workload.Workload;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sends a program and its libraries through Android's compilers and back, and runs both forms. */
class DifferentialTest {
  private static final List<String> LIBRARIES =
      List.of(
          "gson",
          "guava",
          "failureaccess",
          "okhttp",
          "okio-jvm",
          "kotlin-stdlib",
          "kotlinx-coroutines-core-jvm");
  private static final List<String> RULES =
      List.of(
          "-keep class **.Workload { public *; }",
          "-keep class **.Language, **.Language$Note, **.Language$Reflected*",
          "-keepclassmembers class **.Language$Note, **.Language$Reflected* { *; }",
          "-keep,allowobfuscation class * extends com.google.gson.reflect.TypeToken",
          "-keep,allowobfuscation class com.google.gson.reflect.TypeToken",
          "-keepclassmembers class * { volatile <fields>; }",
          // R8 8.13 itself loses this enum's overrides of copyEntry when it unboxes it.
          "-keep enum com.google.common.cache.LocalCache$EntryFactory",
          "-keepattributes *",
          "-allowaccessmodification",
          "-repackageclasses",
          "-dontwarn **");
  private static final DiagnosticsHandler QUIET =
      new DiagnosticsHandler() {
        @Override
        public void warning(Diagnostic warning) {}

        @Override
        public void info(Diagnostic info) {}
      };

  @TempDir Path folder;

  @Test
  void shrunkByR8() throws Exception {
    Path dex = folder.resolve("r8.zip");
    R8.run(
        R8Command.builder(QUIET)
            .addProgramFiles(program())
            .addProgramFiles(libraries())
            .addLibraryResourceProvider(JdkClassFileProvider.fromSystemJdk())
            .addProguardConfiguration(RULES, Origin.unknown())
            .setMinApiLevel(26)
            .setOutput(dex, OutputMode.DexIndexed)
            .build());
    assertBehavesTheSame(new DexLoader(dex, folder));
  }

  /** The libraries stay class files here, so that this takes seconds. */
  @Test
  void aDebugBuildWithInvokeCustom() throws Exception {
    Path dex = folder.resolve("d8.zip");
    D8.run(d8(dex).setDisableDesugaring(true).setMinApiLevel(28).build());
    List<URL> urls = new ArrayList<>();
    for (Path library : libraries()) {
      urls.add(library.toUri().toURL());
    }
    try (var parent =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertBehavesTheSame(new DexLoader(List.of(dex), folder, parent));
    }
  }

  @ParameterizedTest
  @EnumSource(CompilationMode.class)
  @EnabledIfSystemProperty(named = "morula.sweep", matches = ".+")
  void wholeLibrariesThroughD8(CompilationMode mode) throws Exception {
    Path dex = folder.resolve("d8.zip");
    D8.run(d8(dex).addProgramFiles(libraries()).setMode(mode).setMinApiLevel(21).build());
    assertBehavesTheSame(new DexLoader(dex, folder));
  }

  private static D8Command.Builder d8(Path output) throws Exception {
    return D8Command.builder(QUIET)
        .addProgramFiles(program())
        .addLibraryResourceProvider(JdkClassFileProvider.fromSystemJdk())
        .setOutput(output, OutputMode.DexIndexed);
  }

  private static void assertBehavesTheSame(DexLoader loader) throws Exception {
    assertThat(loader.linkAll()).isEmpty();
    Class<?> translated = loader.loadClass(Workload.class.getName());
    assertThat(translated.getClassLoader()).isSameAs(loader);
    assertThat(translated.getMethod("run").invoke(null)).isEqualTo(Workload.run());
  }

  private static List<Path> program() throws Exception {
    try (Stream<Path> files =
        Files.list(Path.of(Workload.class.getResource("Workload.class").toURI()).getParent())) {
      return files.toList();
    }
  }

  private static List<Path> libraries() {
    return LIBRARIES.stream().map(TestJars::named).toList();
  }
}
