package dev.morula.dex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes of some APKs or dex files, as JVM class files. Thread-safe. */
public final class DexPath {
  private static final String INDEX = "index";

  private final DexFiles files;
  private final ClassIndex index;
  private final CacheFolder cache;
  private final ClassLookup outside;
  private final Redirects redirects;

  private DexPath(
      List<DexSource> sources, Path cacheFolder, ClassLookup outside, Redirects redirects)
      throws IOException {
    this.files = new DexFiles(sources);
    this.cache = new CacheFolder(cacheFolder.resolve(keyOf(sources, redirects)));
    this.outside = outside;
    this.redirects = redirects;
    byte[] encoded = cache.read(INDEX);
    if (encoded == null) {
      encoded = files.index();
      cache.write(INDEX, encoded);
    }
    this.index = new ClassIndex(encoded);
  }

  /** Opens a path with no redirects. */
  public static DexPath open(List<Path> apksOrDex, Path cacheFolder, ClassLookup outside)
      throws IOException {
    return open(apksOrDex, cacheFolder, outside, Redirects.NONE);
  }

  /**
   * Opens a path, which is searched in order.
   *
   * @param cacheFolder may be shared by any dex paths and processes, as long as they have the same
   *     build of this module and the same classes outside
   * @param outside the classes that the loader's parent has; they hide those of the same name here
   * @throws IOException if a file is missing, or holds a dex that cannot be read
   */
  public static DexPath open(
      List<Path> apksOrDex, Path cacheFolder, ClassLookup outside, Redirects redirects)
      throws IOException {
    List<DexSource> sources = new ArrayList<>();
    for (Path file : apksOrDex) {
      sources.addAll(DexSource.in(file));
    }
    return new DexPath(sources, cacheFolder, outside, redirects);
  }

  /** Whether the path defines this class. */
  public boolean contains(String binaryName) {
    return rowOf(binaryName) >= 0;
  }

  /** The binary names of all classes. */
  public List<String> classNames() {
    List<String> names = index.namesStartingWith("");
    names.replaceAll(name -> name.replace('/', '.'));
    return names;
  }

  /**
   * The class file, or null if the path has no such class.
   *
   * @throws ClassFormatError if the class's dex is damaged
   */
  public byte @Nullable [] translate(String binaryName) {
    int row = rowOf(binaryName);
    if (row < 0) {
      return null;
    }
    String file = Integer.toString(row);
    byte[] translated = cache.read(file);
    if (translated == null) {
      throw new UnsupportedOperationException("Translating " + binaryName + " is not supported");
    }
    return translated;
  }

  private int rowOf(String binaryName) {
    return binaryName.indexOf('/') >= 0 ? -1 : index.rowOf(binaryName.replace('.', '/'));
  }

  /** Folds digests that the dex files already carry. A MessageDigest would be slow to load. */
  private static String keyOf(List<DexSource> sources, Redirects redirects) {
    StringBuilder content = new StringBuilder().append(redirects.targets().hashCode());
    for (DexSource source : sources) {
      content.append(' ').append(source.fingerprint());
    }
    long fnv = 0xcbf29ce484222325L;
    for (int i = 0; i < content.length(); i++) {
      fnv = (fnv ^ content.charAt(i)) * 0x100000001b3L;
    }
    return Long.toHexString(fnv);
  }
}
