package dev.morula.init;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.host.ControlGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TimeZone;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostDefaultsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0::/, memory.max, 1073741824, 512",
    "0::/job/step, job/memory.max, 2147483648, 1024",
    "0::/, memory.max, max, 2048",
    "4:memory:/docker/hidden, memory/memory.limit_in_bytes, 1610612736, 768",
    "4:memory:/, memory/memory.limit_in_bytes, 9223372036854771712, 2048"
  })
  void theBudgetIsHalfOfTheContainersMemory(
      String membership, String file, String limit, int budget) throws IOException {
    AtomicFiles.write(folder.resolve("groups/" + file), (limit + "\n").getBytes(UTF_8));
    var group =
        new ControlGroup(
            Files.writeString(folder.resolve("cgroup"), membership + "\n"),
            folder.resolve("groups"));
    assertThat(HostDefaults.of(TimeZone.getTimeZone("Etc/UTC"), group))
        .containsExactly("persist.sys.timezone=GMT", "persist.sys.lmk.budget_mb=" + budget);
  }
}
