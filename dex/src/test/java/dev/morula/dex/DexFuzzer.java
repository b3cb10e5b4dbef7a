package dev.morula.dex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** For {@code scripts/fuzz}: the input is a list of bytes to damage in a sound dex file. */
public final class DexFuzzer {
  private static final String CODE =
      """
      const/4 v0, 0
      new-array v1, p0, [I
      fill-array-data v1, :data
      :try
      packed-switch p0, :cases
      :loop
      aget v2, v1, v0
      int-to-long v4, v2
      add-int/lit8 v0, v0, 1
      if-lt v0, p0, :loop
      new-instance v3, Ljava/lang/StringBuilder;
      invoke-direct {v3}, Ljava/lang/StringBuilder;-><init>()V
      invoke-virtual {v3, v4, v5}, Ljava/lang/StringBuilder;->append(J)Ljava/lang/StringBuilder;
      :end
      return-object v3
      .catch Ljava/lang/Exception; {:try .. :end} :caught
      :caught
      move-exception v3
      return-object v3
      :cases
      .packed-switch 1
        :loop
      .end packed-switch
      :data
      .array-data 4
        1 2
      .end array-data
      """;

  private static Path folder;
  private static byte[] sound;

  private DexFuzzer() {}

  public static void fuzzerInitialize() throws IOException {
    folder = Files.createTempDirectory("dex");
    sound = Files.readAllBytes(Assembler.assemble(folder, Assembler.mainClass(CODE)));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    byte[] damaged = sound.clone();
    for (ByteBuffer edits = ByteBuffer.wrap(input); edits.remaining() >= 3; ) {
      damaged[edits.getChar() % damaged.length] = edits.get();
    }
    Path dex = Files.write(folder.resolve("damaged.dex"), damaged);
    try {
      // No folder can be made below a file, so nothing is cached.
      DexPath classes =
          DexPath.open(
              List.of(dex),
              dex.resolve("cache"),
              ClassLookup.of(ClassLoader.getPlatformClassLoader()));
      classes.prepare();
      classes.classNames().forEach(classes::translate);
    } catch (IOException | ClassFormatError refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }
}
