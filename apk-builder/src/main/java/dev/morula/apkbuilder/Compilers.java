package dev.morula.apkbuilder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles an app's Java, and then its Kotlin, which may use the Java. */
record Compilers(App app, Path framework, Path generated, Path classes) {
  private static final String KOTLIN = "org.jetbrains.kotlin:%s-embeddable:2.2.21";

  /** Where the shared library android.test.base comes from. */
  private static final List<String> TEST_BASE =
      List.of("junit:junit:4.10", "org.robolectric:android-all:4.1.2_r1-robolectric-r1");

  void run() throws IOException {
    List<Path> classPath = new ArrayList<>(app.jars());
    classPath.addAll(
        List.of(framework, Jars.holding("org/jspecify/annotations/Nullable.class"), classes));
    if (Files.readString(app.folder().resolve(ApkBuilder.MANIFEST))
        .contains("android.test.runner")) {
      classPath.add(Jars.holding("android/test/MoreAsserts.class"));
      classPath.addAll(Libraries.resolve(TEST_BASE));
    }
    compileJava(Trees.classPath(classPath));
    if (Files.isDirectory(app.folder().resolve("kotlin"))) {
      compileKotlin(Trees.classPath(classPath));
    }
  }

  private void compileJava(String classPath) throws IOException {
    var arguments =
        new ArrayList<>(List.of("--release", "17", "-g", "-nowarn", "-encoding", "UTF-8"));
    arguments.addAll(
        List.of("-cp", classPath, "-d", classes.toString(), "-s", generated.toString()));
    List<Path> processors = app.processors();
    arguments.addAll(
        processors.isEmpty()
            ? List.of("-proc:none")
            : List.of("-processorpath", Trees.classPath(processors)));
    for (Path root : List.of(app.folder().resolve("java"), generated)) {
      Trees.filesUnder(root, ".java").forEach(file -> arguments.add(file.toString()));
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IOException(app.folder() + " does not compile");
    }
  }

  private void compileKotlin(String classPath) throws IOException {
    var arguments =
        new ArrayList<Object>(List.of("-no-stdlib", "-no-reflect", "-nowarn", "-jvm-target", 17));
    arguments.addAll(List.of("-cp", classPath, "-d", classes, app.folder().resolve("kotlin")));
    if (Files.readString(app.folder().resolve("libraries.txt")).contains("androidx.compose")) {
      arguments.add(
          "-Xplugin="
              + Libraries.resolve(List.of(KOTLIN.formatted("kotlin-compose-compiler-plugin")))
                  .getLast());
    }
    Tool.runJava(
        KOTLIN.formatted("kotlin-compiler"),
        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
        arguments);
  }
}
