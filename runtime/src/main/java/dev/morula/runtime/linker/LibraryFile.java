package dev.morula.runtime.linker;

import android.content.res.ApkAssets;
import android.content.res.AssetFileDescriptor;
import android.content.res.AssetManager;
import android.system.ErrnoException;
import dev.morula.runtime.libcore.DeviceEnvironment;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a library's bytes lie: in a file of its own, or stored in an APK.
 *
 * @param path as the app names it, {@code APK!/ENTRY} for the second
 */
record LibraryFile(String path, Path file, long offset, long length) {
  static final int PAGE = 4096;

  /** Null if there is no such library. */
  static @Nullable LibraryFile find(String given) {
    try {
      String[] parts = DeviceEnvironment.toHost(given).split("!/", 2);
      Path file = Path.of(parts[0]).toRealPath();
      if (parts.length == 1) {
        return Files.isRegularFile(file)
            ? new LibraryFile(file.toString(), file, 0, Files.size(file))
            : null;
      }
      var apk =
          new AssetManager.Builder()
              .setNoInit()
              .addApkAssets(ApkAssets.loadFromPath(file.toString()))
              .build();
      try (apk;
          AssetFileDescriptor entry = apk.openNonAssetFd(parts[1])) {
        return new LibraryFile(
            file + "!/" + parts[1], file, entry.getStartOffset(), entry.getLength());
      }
    } catch (IOException | ErrnoException absentOrCompressed) {
      return null;
    }
  }

  Elf read() throws IOException {
    if (offset % PAGE != 0) {
      throw Elf.refusal(path, "is not aligned to a page in its APK. Run zipalign -p");
    }
    boolean interrupted = Thread.interrupted();
    try (FileChannel channel = FileChannel.open(file)) {
      return new Elf(path, channel.map(FileChannel.MapMode.READ_ONLY, offset, length));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
