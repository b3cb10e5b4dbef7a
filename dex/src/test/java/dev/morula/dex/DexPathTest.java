package dev.morula.dex;

import static dev.morula.dex.Assembler.mainClass;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DexPathTest {
  private static final ClassLookup JDK = ClassLookup.of(ClassLoader.getPlatformClassLoader());

  @TempDir Path folder;
  @TempDir Path cache;

  private Path returning(String text) throws IOException {
    return Assembler.assemble(
        folder, mainClass("const-string v0, \"" + text + "\"\nreturn-object v0"));
  }

  private Path apk(Path... dexFiles) throws IOException {
    Path apk = folder.resolve("app.apk");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(apk))) {
      for (int i = 0; i < dexFiles.length; i++) {
        zip.putNextEntry(new ZipEntry("classes" + (i == 0 ? "" : i + 1) + ".dex"));
        Files.copy(dexFiles[i], zip);
      }
    }
    return apk;
  }

  private Object run(Path file) throws Exception {
    return new DexLoader(file, cache).loadClass("Main").getMethod("run", int.class).invoke(null, 0);
  }

  private List<Path> cachedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void aForgedLengthIsRefusedAsDamage(@TempDir Path scratch) throws IOException {
    Path dex = Assembler.assemble(scratch, Assembler.mainClass("const/4 v0, 0\nreturn-object v0"));
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(dex)).order(ByteOrder.LITTLE_ENDIAN);
    int stringIds = file.getInt(0x3c);
    for (int i = 0; i < file.getInt(0x38); i++) {
      file.putInt(stringIds + 4 * i, 12);
    }
    // Each string now begins in the signature, with the largest length that there is.
    file.put(12, new byte[] {-1, -1, -1, -1, 7});
    byte[] damaged = new byte[file.capacity()];
    file.get(0, damaged);
    Files.write(dex, damaged);
    ClassLookup outside = ClassLookup.of(ClassLoader.getPlatformClassLoader());
    assertThatThrownBy(
            () -> DexPath.open(List.of(dex), scratch.resolve("cache"), outside).prepare())
        .isInstanceOf(IOException.class)
        .hasMessageContaining("longer than the file");
    assertThatIOException()
        .isThrownBy(() -> References.scan(dex, Set.of(), (_, _) -> false, _ -> {}))
        .withMessageContaining("longer than the file");
  }

  @Test
  void theFirstDexWithAClassWins() throws Exception {
    Path other = Assembler.assemble(folder, ".class La/é$1;\n.super Ljava/lang/Object;");
    Path apk = apk(other, returning("first"), returning("second"));
    DexPath path = DexPath.open(List.of(apk), cache, JDK);
    assertThat(path.classNames()).containsExactly("Main", "a.é$1");
    assertThat(path.contains("a/é$1")).isFalse();
    assertThat(path.translate("Absent")).isNull();
    assertThat(run(apk)).isEqualTo("first");
  }

  @Test
  void anUpdateAtTheSamePathIsTranslatedAnew() throws Exception {
    assertThat(run(apk(returning("old")))).isEqualTo("old");
    assertThat(run(apk(returning("new")))).isEqualTo("new");
  }

  @Test
  void aNewBuildKeepsTheClassesOfAnUnchangedFile() throws Exception {
    Path library = Assembler.assemble(folder, ".class LLibrary;\n.super Ljava/lang/Object;");
    byte[] first =
        DexPath.open(List.of(apk(library, returning("old"))), cache, JDK).translate("Library");
    DexPath second = DexPath.open(List.of(apk(library, returning("new"))), cache, JDK);
    second.prepare();
    Map<Path, Object> files = cachedInodes();

    assertThat(second.translate("Library")).isEqualTo(first);
    assertThat(cachedInodes()).isEqualTo(files);
  }

  private Map<Path, Object> cachedInodes() throws IOException {
    Map<Path, Object> inodes = new HashMap<>();
    for (Path file : cachedFiles()) {
      inodes.put(file, Files.getAttribute(file, "unix:ino"));
    }
    return inodes;
  }

  @Test
  void aClassIsTranslatedAnewWhenOneThatItUsesHasChanged() throws Exception {
    Path caller =
        Assembler.assemble(
            folder,
            mainClass(
                """
                invoke-static {}, LCallee;->name()Ljava/lang/String;
                move-result-object v0
                return-object v0
                """));
    // The JVM's instruction for the call depends on whether the callee is an interface.
    for (String kind : List.of("", "interface abstract", "")) {
      Path callee =
          Assembler.assemble(
              folder,
              """
              .class public %s LCallee;
              .super Ljava/lang/Object;
              .method public static name()Ljava/lang/String;
              .registers 1
              const-string v0, "%<s"
              return-object v0
              .end method
              """
                  .formatted(kind));
      assertThat(run(apk(caller, callee))).isEqualTo(kind);
    }
  }

  @Test
  void aCachedClassNeedsNoDex() throws Exception {
    Path apk = apk(returning("x"));
    byte[] first = DexPath.open(List.of(apk), cache, JDK).translate("Main");
    DexPath second = DexPath.open(List.of(apk), cache, JDK);
    Files.delete(apk);
    assertThat(second.translate("Main")).isEqualTo(first);
  }

  @Test
  void damagedCacheFilesAreMadeAgain() throws Exception {
    Path dex = returning("x");
    run(dex);
    assertThat(cachedFiles()).hasSize(3);
    for (Path file : cachedFiles()) {
      byte[] content = Files.readAllBytes(file);
      Files.write(file, Arrays.copyOf(content, content.length / 2));
    }
    assertThat(run(dex)).isEqualTo("x");
  }

  @Test
  void racingReadersAgree() throws Exception {
    Path dex = returning("x");
    try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
      for (Future<Object> result :
          threads.invokeAll(Collections.<Callable<Object>>nCopies(32, () -> run(dex)))) {
        assertThat(result.get()).isEqualTo("x");
      }
    }
    assertThat(cachedFiles()).hasSize(3);
  }

  @Test
  void aFileThatIsNoDexIsNamed() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.apk"), "text");
    assertThatIOException()
        .isThrownBy(() -> DexPath.open(List.of(text), cache, JDK))
        .withMessageContaining("notes.apk");
    Path apk = apk(text);
    assertThatIOException()
        .isThrownBy(() -> DexPath.open(List.of(apk), cache, JDK))
        .withMessageContaining("app.apk!classes.dex");
  }

  @Test
  void aRedirectedCallGetsItsReceiverFirst() throws Exception {
    Path dex =
        Assembler.assemble(
            folder,
            mainClass(
                """
                const-string v0, "a"
                invoke-virtual {v0}, Ljava/lang/Object;->androidOnly()Ljava/lang/String;
                move-result-object v0
                return-object v0
                """));
    var redirects =
        new Redirects(
            Map.of(
                "java/lang/Object.androidOnly()Ljava/lang/String;", "java/util/Objects.toString"));
    var loader =
        new DexLoader(
            DexPath.open(List.of(dex), List.of(), cache, JDK, redirects),
            ClassLoader.getPlatformClassLoader());
    assertThat(loader.loadClass("Main").getMethod("run", int.class).invoke(null, 0)).isEqualTo("a");
  }

  @Test
  void anotherParentMeansAnotherTranslation() throws IOException {
    List<Path> plugin = List.of(returning("plugin"));
    for (String host : List.of("one", "other", "one")) {
      DexPath.open(plugin, List.of(returning(host)), cache, JDK, Redirects.NONE);
    }
    assertThat(cache.toFile().list()).hasSize(2);
  }

  @Test
  void theCacheDropsWhatWasUsedLongestAgo() throws IOException {
    for (int age = 0; age < TranslationCache.FILES_KEPT; age++) {
      Path old = Files.createDirectory(cache.resolve("old" + age));
      Files.createFile(old.resolve("index"));
      old.toFile().setLastModified(1000L * (TranslationCache.FILES_KEPT - age));
    }
    DexPath.open(List.of(returning("new")), cache, JDK);
    assertThat(cache.toFile().list())
        .hasSize(TranslationCache.FILES_KEPT)
        .doesNotContain("old" + (TranslationCache.FILES_KEPT - 1));
  }
}
