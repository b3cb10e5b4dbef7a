package dev.morula.runtime.linker;

import android.app.ActivityThread;
import android.app.Application;
import android.content.pm.ApplicationInfo;
import android.system.ErrnoException;
import android.util.Log;
import dalvik.system.BaseDexClassLoader;
import dev.morula.runtime.link.Unsupported;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The libraries of one class loader. It is used under the linker's lock. */
final class Namespace {
  private final ClassLoader loader;

  /** By path, and by the name that each gives itself. */
  private final Map<String, Library> loaded = new LinkedHashMap<>();

  Namespace(ClassLoader loader) {
    this.loader = loader;
  }

  List<Library> libraries() {
    return loaded.values().stream().distinct().toList();
  }

  /** Null unless it has been opened. */
  @Nullable Library find(String name) {
    LibraryFile file = loaded.containsKey(name) ? null : locate(name);
    return loaded.get(file == null ? name : file.path());
  }

  /** Loads a library by its name or its path, with all that it needs. */
  Library open(String name) {
    List<Library> fresh = new ArrayList<>();
    Library root;
    try {
      root = map(name, "", fresh);
      List<Library> scope = root.group();
      for (Library library : fresh.reversed()) {
        library.relocate(scope);
      }
    } catch (UnsatisfiedLinkError e) {
      loaded.values().removeAll(fresh);
      throw e;
    } catch (IOException | ErrnoException | RuntimeException e) {
      loaded.values().removeAll(fresh);
      throw (UnsatisfiedLinkError) Elf.refusal(name, "cannot be loaded: " + e).initCause(e);
    }
    root.initialize();
    return root;
  }

  private Library map(String name, String neededBy, List<Library> fresh)
      throws IOException, ErrnoException {
    Library known = find(name);
    if (known != null) {
      return known;
    }
    LibraryFile file = locate(name);
    if (file == null) {
      throw new UnsatisfiedLinkError(
          "dlopen failed: library \"" + name + "\" not found" + neededBy + otherAbis(name));
    }
    var library = new Library(file, this);
    fresh.add(library);
    loaded.put(file.path(), library);
    loaded.putIfAbsent(
        library.elf.strings(Elf.Tag.SONAME).stream().findFirst().orElse(new File(name).getName()),
        library);
    for (String needed : library.elf.needed()) {
      if (!SystemLibraries.has(needed) || locate(needed) != null) {
        library.needed.add(map(needed, ": needed by " + library.path, fresh));
      }
    }
    return library;
  }

  private @Nullable LibraryFile locate(String name) {
    if (name.contains("/")) {
      return LibraryFile.find(name);
    }
    // The loader knows which of its folders and APKs has a library.
    if (loader instanceof BaseDexClassLoader dex && name.matches("lib.*\\.so")) {
      String path = dex.findLibrary(name.substring("lib".length(), name.length() - ".so".length()));
      LibraryFile file = path == null ? null : LibraryFile.find(path);
      return file == null || SystemLibraries.has(file.path()) ? null : file;
    }
    return null;
  }

  /** Says so if the app has the library, but not for this device. */
  private static String otherAbis(String name) {
    Application app = ActivityThread.currentApplication();
    ApplicationInfo info = app != null ? app.getApplicationInfo() : null;
    Set<String> abis = new TreeSet<>();
    for (String apk : info == null ? new String[0] : info.getAllApkPaths()) {
      try (var zip = new ZipFile(apk)) {
        zip.stream()
            .map(entry -> entry.getName().split("/", -1))
            .filter(parts -> parts.length == 3 && parts[0].equals("lib") && parts[2].equals(name))
            .forEach(parts -> abis.add(parts[1]));
      } catch (IOException e) {
        Log.w("nativeloader", "Cannot read " + apk, e);
      }
    }
    if (abis.isEmpty()) {
      return "";
    }
    Unsupported.report("native library " + name + " for " + abis);
    return ". The app has it for " + abis + ", and Morula runs only x86_64";
  }
}
