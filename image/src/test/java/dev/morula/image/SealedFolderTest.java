package dev.morula.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.launch.JvmOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SealedFolderTest {
  @TempDir Path cache;
  private final AtomicInteger builds = new AtomicInteger();

  private SealedFolder folder() {
    return new SealedFolder(cache.resolve("image"));
  }

  private void ensure() throws IOException {
    folder()
        .ensure(
            root -> {
              builds.incrementAndGet();
              Files.writeString(root.resolve("file"), "whole");
            },
            () -> {});
  }

  /** Builds half of the folder, says so, and waits to be killed. */
  public static void main(String[] arguments) throws IOException {
    new SealedFolder(Path.of(arguments[0]))
        .ensure(
            root -> {
              Files.writeString(root.resolve("half"), "x");
              System.out.println("building");
              System.in.transferTo(OutputStream.nullOutputStream());
            },
            () -> {});
  }

  @Test
  void racingBuildersBuildOnce() throws Exception {
    Callable<String> user =
        () -> {
          ensure();
          return Files.readString(folder().root().resolve("file"));
        };
    try (ExecutorService pool = Executors.newFixedThreadPool(4)) {
      for (Future<String> seen : pool.invokeAll(Collections.nCopies(8, user))) {
        assertThat(seen.get()).isEqualTo("whole");
      }
    }
    assertThat(builds).hasValue(1);
  }

  @Test
  void aBuilderWaitsForAnotherProcessAndStartsAnewIfThatIsKilled() throws IOException {
    String classPath = System.getProperty("java.class.path");
    Process other =
        new ProcessBuilder(
                JvmOptions.java().toString(),
                "-cp",
                classPath,
                getClass().getName(),
                folder().root().toString())
            .start();
    assertThat(other.inputReader().readLine()).isEqualTo("building");

    folder()
        .ensure(
            root -> Files.writeString(root.resolve("file"), "whole"),
            other.toHandle()::destroyForcibly);

    assertThat(folder().root().toFile().list()).containsExactlyInAnyOrder("file", "seal");
  }

  @Test
  void aTruncatedFileIsNoticed() throws IOException {
    ensure();
    Files.writeString(folder().root().resolve("file"), "who");
    ensure();
    assertThat(folder().root().resolve("file")).hasContent("whole");
    assertThat(builds).hasValue(2);
  }

  @Test
  void oneThatIsWholeButOfNoUseIsBuiltAgain() throws IOException {
    ensure();
    folder().ensure(() -> false, root -> Files.writeString(root.resolve("file"), "anew"), () -> {});
    assertThat(folder().root().resolve("file")).hasContent("anew");
  }
}
