package dev.morula.runtime.doctor;

import dev.morula.runtime.linker.Elf;
import dev.morula.runtime.linker.SystemLibraries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** What an APK's native libraries need that the device lacks. */
final class NativeCode {
  private final Map<String, Elf> libraries = new TreeMap<>();
  private final Map<String, String> unloadable = new TreeMap<>();

  NativeCode(Path apk) throws IOException {
    try (var zip = new ZipFile(apk.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String[] parts = entry.getName().split("/", -1);
        if (parts.length == 3 && parts[0].equals("lib") && parts[2].endsWith(".so")) {
          try (InputStream in = zip.getInputStream(entry)) {
            if (parts[1].equals("x86_64")) {
              libraries.put(parts[2], new Elf(parts[2], ByteBuffer.wrap(in.readAllBytes())));
            } else {
              unloadable.putIfAbsent(
                  parts[2],
                  parts[2] + ", which the APK has for " + parts[1] + " and not for x86_64");
            }
          } catch (UnsatisfiedLinkError e) {
            unloadable.put(parts[2], String.valueOf(e.getMessage()));
          }
        }
      }
    }
    unloadable.keySet().removeAll(libraries.keySet());
  }

  /** Why a library cannot be loaded, or null if it can. */
  @Nullable String faultOf(String name) {
    Elf library = libraries.get(name);
    if (library == null) {
      return SystemLibraries.has(name) ? null : unloadable.getOrDefault(name, name);
    }
    return library.needed().stream()
        .filter(other -> !libraries.containsKey(other) && !SystemLibraries.has(other))
        .findFirst()
        .map(other -> other + ", which " + name + " needs")
        .orElse(null);
  }

  /** The fault of a library that is loaded by a name which the code works out. */
  @Nullable String faultOfAny() {
    return libraries.isEmpty() ? unloadable.values().stream().findFirst().orElse(null) : null;
  }

  /** Tells of each function that nothing has, and the library that imports it. */
  void forEachMissing(BiConsumer<String, String> action) {
    Set<String> own = libraries.values().stream().flatMap(Elf::exports).collect(Collectors.toSet());
    libraries.forEach(
        (name, library) ->
            library
                .imports()
                .filter(symbol -> !own.contains(symbol) && !SystemLibraries.serves(symbol))
                .forEach(symbol -> action.accept(symbol, name)));
  }
}
