package dev.morula.runtime.camera;

import android.graphics.Bitmap;
import dev.morula.runtime.sys.ThisProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one open camera sees. It follows the {@link SceneFile}. */
final class Scene implements AutoCloseable {
  /** The file is only ever replaced, so this tells one from the next. */
  private record Stamp(Object inode, FileTime modified) {}

  private final Path file = SceneFile.in(ThisProcess.folder());
  private final Lens lens;
  private Subject subject;
  private @Nullable Stamp stamp;

  Scene(Lens lens) {
    this.lens = lens;
    subject = new TestScene(lens);
  }

  /** What is there now. It is the same object until another scene is set. */
  Subject subject() throws IOException {
    Stamp now = stamp();
    if (!Objects.equals(now, stamp)) {
      try {
        Subject next = now == null ? new TestScene(lens) : load();
        subject.close();
        subject = next;
        stamp = now;
      } catch (IOException e) {
        // If the file was replaced as it was read, the next frame has the new one.
        if (Objects.equals(now, stamp())) {
          throw e;
        }
      }
    }
    return subject;
  }

  private Subject load() throws IOException {
    Bitmap picture = SceneFile.decode(file);
    return picture == null ? Film.play(file) : new Still(picture);
  }

  private @Nullable Stamp stamp() throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(attributes.fileKey(), attributes.lastModifiedTime());
    } catch (NoSuchFileException notSet) {
      return null;
    }
  }

  @Override
  public void close() {
    subject.close();
  }
}
