package dev.morula.server.tools.dropbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropBoxTest {
  @TempDir Path folder;

  @Test
  void entriesOfOneMomentKeepTheirOrderOverAReboot() {
    var before = new DropBox(folder, () -> 5);
    before.add("b", "first");
    before.add("a", "second");
    assertThat(new DropBox(folder, () -> 6).after(0))
        .extracting(DropBoxManagerService::read)
        .containsExactly("first", "second");
  }

  @Test
  void aTagCannotLeadOutOfTheFolder() {
    var dropBox = new DropBox(folder, () -> 5);
    dropBox.add("../up", "x".repeat(2 * DropBox.MAX_BYTES));
    DropBox.Entry entry = new DropBox(folder, () -> 5).after(0).getFirst();
    assertThat(entry.tag()).isEqualTo("../up");
    assertThat(entry.file()).hasParentRaw(folder).hasSize(DropBox.MAX_BYTES);
  }
}
