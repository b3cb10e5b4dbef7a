package dev.morula.dex;

import static org.assertj.core.api.Assertions.assertThat;

import com.android.tools.smali.smali.Smali;
import com.android.tools.smali.smali.SmaliOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes dex files from smali, for code that no compiler can be relied on to emit. */
final class Assembler {
  private Assembler() {}

  /** Each source is one class. */
  static Path assemble(Path folder, String... sources) throws IOException {
    Path work = Files.createTempDirectory(folder, "smali");
    for (int i = 0; i < sources.length; i++) {
      Files.writeString(work.resolve(i + ".smali"), sources[i]);
    }
    SmaliOptions options = new SmaliOptions();
    options.apiLevel = 28;
    options.outputDexFile = work.resolve("classes.dex").toString();
    assertThat(Smali.assemble(options, work.toString())).as("the smali assembles").isTrue();
    return Path.of(options.outputDexFile);
  }

  /** The class {@code Main}, with {@code static Object run(int)}, whose argument is {@code p0}. */
  static String mainClass(String code) {
    return ".class public LMain;\n.super Ljava/lang/Object;\n.method public static run(I)Ljava/lang/Object;\n.locals 8\n"
        + code
        + "\n.end method\n";
  }
}
