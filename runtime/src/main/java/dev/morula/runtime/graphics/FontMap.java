package dev.morula.runtime.graphics;

import android.graphics.Typeface;
import android.os.ParcelFileDescriptor;
import android.os.SharedMemory;
import android.system.ErrnoException;
import dev.morula.runtime.sys.ThisProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/**
 * The system fonts. Parsing them takes half a second, so the image holds them in the form in which
 * Android's system_server shares them, from which a font is opened only when it is first used.
 */
public final class FontMap {
  private FontMap() {}

  /** Writes the image's font map. */
  public static void precompute() throws IOException, ErrnoException {
    HostRuntime.loadLibrary();
    Typeface.loadPreinstalledSystemFontMap();
    try (SharedMemory map = Typeface.serializeFontMap(Typeface.getSystemFontMap())) {
      byte[] bytes = new byte[map.getSize()];
      map.mapReadOnly().get(bytes);
      Files.write(ThisProcess.image().fontMap(), bytes);
    }
  }

  static void load() {
    File file = ThisProcess.image().fontMap().toFile();
    try (var map = ParcelFileDescriptor.open(file, ParcelFileDescriptor.MODE_READ_ONLY)) {
      Typeface.setSystemFontMap(SharedMemory.fromFileDescriptor(map));
    } catch (IOException | ErrnoException e) {
      throw new IllegalStateException("Cannot load the fonts from " + file, e);
    }
  }
}
