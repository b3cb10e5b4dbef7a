package dev.morula.dex;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Defines the classes of a dex path, as an app's class loader does. */
final class DexLoader extends ClassLoader {
  final DexPath path;

  DexLoader(DexPath path, ClassLoader parent) {
    super(parent);
    this.path = path;
  }

  DexLoader(List<Path> files, Path cache, ClassLoader parent) throws IOException {
    this(DexPath.open(files, cache, ClassLookup.of(parent)), parent);
  }

  DexLoader(Path file, Path cache) throws IOException {
    this(List.of(file), cache, getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = path.translate(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  /**
   * Links every class, which verifies it, and returns what went wrong. A class that extends a
   * missing one cannot be loaded on ART either.
   */
  List<String> linkAll() {
    List<String> failures = new ArrayList<>();
    for (String name : path.classNames()) {
      try {
        Class<?> loaded = loadIfComplete(name);
        if (loaded != null && loaded.getClassLoader() == this) {
          link(loaded);
        }
      } catch (ClassNotFoundException | LinkageError e) {
        failures.add(name + ": " + e);
      }
    }
    return failures;
  }

  private Class<?> loadIfComplete(String name) throws ClassNotFoundException {
    try {
      return loadClass(name);
    } catch (NoClassDefFoundError e) {
      return null;
    }
  }

  /** Looking a method up links its class, without initialising it or resolving its signatures. */
  private static void link(Class<?> type) {
    try {
      MethodHandles.privateLookupIn(type, MethodHandles.lookup())
          .findStatic(type, "absent", MethodType.methodType(void.class));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof LinkageError error && !(error instanceof NoSuchMethodError)) {
        throw error;
      }
    }
  }
}
