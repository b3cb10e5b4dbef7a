package dev.morula.protocol.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.files.FileTrees;
import dev.morula.protocol.files.StateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateCheckTest {
  private static final String JSON = "[{\"name\": \"a]\\\"\"}]";

  @TempDir Path data;
  private Path packages;

  @BeforeEach
  void write() throws IOException {
    packages = data.resolve("system/packages.json");
    StateFiles.write(packages, JSON.getBytes(UTF_8));
  }

  private List<String> mend() throws IOException {
    return new StateCheck(data).mend();
  }

  @Test
  void anyDamageIsMendedFromTheCopyAndTheDamagedFileIsKept() throws IOException {
    var random = new Random(1);
    byte[] sound = Files.readAllBytes(packages);
    for (int round = 1; round <= 60; round++) {
      byte[] damaged =
          Arrays.copyOf(sound, round % 2 == 0 ? random.nextInt(sound.length) : sound.length);
      if (damaged.length == sound.length) {
        damaged[random.nextInt(sound.length)] ^= (byte) (1 << random.nextInt(8));
      }
      Files.write(packages, damaged);
      assertThat(mend()).singleElement().asString().contains(packages + " was damaged");
      assertThat(packages).hasBinaryContent(sound);
      assertThat(data.resolve("system/packages.json.damaged-" + round)).hasBinaryContent(damaged);
    }
  }

  @Test
  void withNoGoodCopyNothingChanges() throws IOException {
    Path mendable = data.resolve("system/a.properties");
    StateFiles.write(mendable, "#\na=1\n".getBytes(UTF_8));
    Files.delete(mendable);
    Files.delete(StateFiles.copyOf(packages));
    for (int length = 0; length < JSON.length(); length++) {
      Files.writeString(packages, JSON.substring(0, length));
      assertThatIOException()
          .isThrownBy(this::mend)
          .withMessageContainingAll(packages + " is damaged", "restore a snapshot");
      assertThat(packages).hasContent(JSON.substring(0, length));
    }
    assertThat(mendable).doesNotExist();
  }

  @Test
  void installedAppsAreNotGivenUpWithTheirList() throws IOException {
    FileTrees.empty(data.resolve("system"));
    AtomicFiles.write(data.resolve("app/~~a/app-b/base.apk"), new byte[1]);
    assertThatIOException().isThrownBy(this::mend).withMessageContaining(packages + " is missing");
  }

  @Test
  void whatAnOlderMorulaWroteSinceIsBelieved() throws IOException {
    Files.writeString(packages, "[]");
    assertThat(mend()).isEmpty();
    assertThat(packages).hasContent("[]");
  }

  @Test
  void aWriteThatWasKilledIsNoDamage() throws IOException {
    byte[] next = "\n[]".getBytes(UTF_8);
    Files.write(StateFiles.draftOf(packages), next);
    StateFiles.writeCopy(packages, next);
    assertThat(mend()).isEmpty();
    assertThat(packages).hasBinaryContent(next);
  }
}
