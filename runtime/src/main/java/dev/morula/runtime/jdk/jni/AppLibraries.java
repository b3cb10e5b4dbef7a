package dev.morula.runtime.jdk.jni;

import static java.util.Objects.requireNonNull;

import dev.morula.runtime.link.ServesApps;
import dev.morula.runtime.linker.DynamicLinker;
import dev.morula.runtime.linker.SystemLibraries;

/** Loads a library for the class loader of whoever asks. */
@ServesApps({Runtime.class, System.class})
public final class AppLibraries {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private AppLibraries() {}

  public static void loadLibrary(String name) {
    byName(STACK.getCallerClass(), name);
  }

  public static void loadLibrary(Runtime runtime, String name) {
    byName(STACK.getCallerClass(), name);
  }

  public static void load(String file) {
    byPath(STACK.getCallerClass(), file);
  }

  public static void load(Runtime runtime, String file) {
    byPath(STACK.getCallerClass(), file);
  }

  private static void byName(Class<?> caller, String name) {
    if (name.contains("/")) {
      throw new UnsatisfiedLinkError(
          "Directory separator should not appear in library name: " + name);
    }
    open(caller, System.mapLibraryName(name));
  }

  private static void byPath(Class<?> caller, String file) {
    if (!file.startsWith("/")) {
      throw new UnsatisfiedLinkError("Expecting an absolute path of the library: " + file);
    }
    open(caller, file);
  }

  private static void open(Class<?> caller, String library) {
    if (!SystemLibraries.has(library)) {
      DynamicLinker.load(requireNonNull(caller.getClassLoader()), library);
    }
  }
}
