package dev.morula.runtime.loader;

import static java.util.Objects.requireNonNull;

import dev.morula.dex.DexPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/** The parent of every app's loader. It shows Android and the JDK, and hides our own libraries. */
public final class BootClassLoader extends ClassLoader {
  private static final List<String> VISIBLE =
      List.of(
          AppRedirects.PACKAGE,
          "android.",
          "com.android.",
          "com.google.android.collect.",
          "com.google.android.gles_jni.",
          "dalvik.",
          "java.",
          "javax.",
          "jdk.",
          "libcore.",
          "org.apache.harmony.",
          "org.apache.http.conn.",
          "org.apache.http.params.",
          "org.json.",
          "org.w3c.",
          "org.xml.",
          "org.xmlpull.",
          "sun.");

  /**
   * Our dex reader, and the parts of the JDK by which libraries tell that they are not on Android.
   */
  private static final List<String> HIDDEN =
      List.of(
          "com.android.tools.",
          "java.applet.",
          "java.awt.",
          "java.lang.instrument.",
          "java.lang.management.",
          "java.net.http.",
          "java.rmi.",
          "javax.annotation.",
          "javax.imageio.",
          "javax.management.",
          "javax.naming.",
          "javax.script.",
          "javax.swing.",
          "javax.xml.stream.");

  static {
    registerAsParallelCapable();
  }

  private static final BootClassLoader INSTANCE = new BootClassLoader();

  /** Android's system class loader has no classes of its own in an app's process. */
  private static volatile ClassLoader system = new ClassLoader("system", INSTANCE) {};

  private static final Map<String, Class<?>> ADDED = new ConcurrentHashMap<>();

  private BootClassLoader() {
    super("boot", null);
  }

  public static ClassLoader system() {
    return system;
  }

  /** For a program that is started with a class path. */
  public static void setSystem(ClassLoader loader) {
    system = loader;
  }

  public static ClassLoader instance() {
    return INSTANCE;
  }

  /**
   * Whether this stands for that loader: one of the JVM's own, which hold the JDK and the
   * framework.
   */
  @SuppressWarnings("ReferenceEquality") // Object.equals may be woven, and ask this.
  public static boolean stands(@Nullable ClassLoader loader) {
    return loader == null
        || loader == BootClassLoader.class.getClassLoader()
        || loader == getPlatformClassLoader();
  }

  /**
   * A loader without a parent finds the framework on Android, where that is on the boot class path.
   */
  public static void adopt(@Nullable ClassLoader loader) {
    if (loader != null && loader.getParent() == null) {
      Unsafe unsafe = Unsafe.getUnsafe();
      unsafe.putReference(loader, unsafe.objectFieldOffset(ClassLoader.class, "parent"), INSTANCE);
    }
  }

  /** Adds the classes of a small file to the boot class path, as an agent may ask. */
  public static void append(Path file) throws IOException {
    DexPath classes = DexPaths.open(List.of(file), List.of(), INSTANCE);
    for (String name : classes.classNames()) {
      byte[] code = requireNonNull(classes.translate(name));
      ADDED.computeIfAbsent(name, _ -> INSTANCE.defineClass(name, code, 0, code.length));
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> added = ADDED.get(name);
    if (added != null) {
      return added;
    } else if (startsWithAny(name, VISIBLE)
        && (!startsWithAny(name, HIDDEN) || name.startsWith("java.awt.font."))) {
      return Class.forName(name, false, BootClassLoader.class.getClassLoader());
    }
    throw new ClassNotFoundException(name);
  }

  private static boolean startsWithAny(String name, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
