package dev.morula.protocol.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTreesTest {
  @Test
  void aReadOnlyFolderIsCopiedAsItIsAndCanBeDeleted(@TempDir Path root) throws IOException {
    Path folder = Files.createDirectories(root.resolve("from/folder"));
    Files.writeString(folder.resolve("note"), "kept");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
    Files.setLastModifiedTime(folder, FileTime.fromMillis(1000));

    FileTrees.copyInto(root.resolve("from"), root.resolve("to"));

    Path copy = root.resolve("to/folder");
    assertThat(copy.resolve("note")).hasContent("kept");
    assertThat(Files.getPosixFilePermissions(copy))
        .isEqualTo(Files.getPosixFilePermissions(folder));
    assertThat(Files.getLastModifiedTime(copy)).isEqualTo(FileTime.fromMillis(1000));
    FileTrees.empty(root);
    assertThat(root).isEmptyDirectory();
  }
}
