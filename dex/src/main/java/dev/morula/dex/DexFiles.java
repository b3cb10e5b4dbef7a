package dev.morula.dex;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedDexFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The dex files of a path, each parsed when it is first needed. */
final class DexFiles {
  private final List<DexSource> sources;
  private final Map<Integer, DexBackedDexFile> parsed = new HashMap<>();

  DexFiles(List<DexSource> sources) {
    this.sources = sources;
  }

  int count() {
    return sources.size();
  }

  /** Whether the file before this one is in the same archive. */
  boolean followsAnother(int number) {
    return number > 0 && sources.get(number).file().equals(sources.get(number - 1).file());
  }

  synchronized DexBackedDexFile get(int number) {
    DexBackedDexFile dex = parsed.get(number);
    if (dex == null) {
      DexSource source = sources.get(number);
      try {
        dex = source.parse();
      } catch (IOException | RuntimeException e) {
        throw new UncheckedIOException(
            new IOException("Cannot read " + source + ": " + e.getMessage(), e));
      }
      parsed.put(number, dex);
    }
    return dex;
  }

  /** Encodes a file's {@link ClassIndex}. */
  byte[] index(int number) throws IOException {
    try {
      return ClassIndex.encode(get(number));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (RuntimeException e) {
      throw new IOException(sources.get(number) + " is damaged: " + e.getMessage(), e);
    }
  }
}
