package dev.morula.dex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes of some APKs or dex files, as JVM class files. Thread-safe. */
public final class DexPath {
  private static final String INDEX = "index";
  private static final String FORWARDERS = "forwarders";

  /** How many dex paths the cache holds. Each build of an app is another. */
  static final int PATHS_KEPT = 200;

  private final DexClasses classes;
  private final ClassIndex index;
  private final CacheFolder cache;
  private final ClassLookup outside;
  private final Redirects redirects;
  private @Nullable Translator translator;

  private DexPath(
      List<DexSource> sources,
      List<DexSource> inherited,
      Path cacheFolder,
      Path sharedFolder,
      ClassLookup outside,
      Redirects redirects)
      throws IOException {
    DexFiles files = new DexFiles(sources);
    String key = keyOf(sources, inherited, redirects);
    this.cache = new CacheFolder(cacheFolder.resolve(key), sharedFolder.resolve(key));
    this.outside = outside;
    this.redirects = redirects;
    byte[] encoded = cache.read(INDEX);
    if (encoded == null) {
      encoded = files.index();
      cache.write(INDEX, encoded);
      cache.pruneSiblings(PATHS_KEPT);
    } else {
      cache.touch();
    }
    this.index = new ClassIndex(encoded);
    this.classes = new DexClasses(files, index);
  }

  /** Opens a path with no redirects. */
  public static DexPath open(List<Path> apksOrDex, Path cacheFolder, ClassLookup outside)
      throws IOException {
    return open(apksOrDex, List.of(), cacheFolder, outside, Redirects.NONE);
  }

  /**
   * Opens a path, which is searched in order.
   *
   * @param inherited the dex files that {@code outside} has classes from
   * @param cacheFolder may be shared by any dex paths and processes, as long as they have the same
   *     build of this module and the same platform classes outside
   * @param outside the classes that the loader's parent has; they hide those of the same name here
   * @throws IOException if a file is missing, or holds a dex that cannot be read
   */
  public static DexPath open(
      List<Path> apksOrDex,
      List<Path> inherited,
      Path cacheFolder,
      ClassLookup outside,
      Redirects redirects)
      throws IOException {
    return open(apksOrDex, inherited, cacheFolder, cacheFolder, outside, redirects);
  }

  /** With a second cache, which is read first and never written. */
  public static DexPath open(
      List<Path> apksOrDex,
      List<Path> inherited,
      Path cacheFolder,
      Path sharedFolder,
      ClassLookup outside,
      Redirects redirects)
      throws IOException {
    return new DexPath(
        sourcesIn(apksOrDex), sourcesIn(inherited), cacheFolder, sharedFolder, outside, redirects);
  }

  private static List<DexSource> sourcesIn(List<Path> files) throws IOException {
    List<DexSource> sources = new ArrayList<>();
    for (Path file : files) {
      sources.addAll(DexSource.in(file));
    }
    return sources;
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
      try {
        translated = translator().translate(binaryName.replace('.', '/'));
      } catch (RuntimeException e) {
        // Damage shows in the reader as any kind of exception.
        ClassFormatError error =
            new ClassFormatError("Cannot translate " + binaryName + ": " + e.getMessage());
        error.initCause(e);
        throw error;
      }
      cache.write(file, translated);
    }
    return translated;
  }

  /**
   * Does now, and caches, the work that reads the whole program, which the first translation would
   * otherwise do. An installer calls this to spare the app's first start.
   *
   * @throws IOException if a dex is damaged
   */
  public void prepare() throws IOException {
    try {
      translator();
    } catch (RuntimeException e) {
      throw new IOException("The dex code is damaged: " + e.getMessage(), e);
    }
  }

  private synchronized Translator translator() {
    if (translator == null) {
      byte[] forwarders = cache.read(FORWARDERS);
      if (forwarders == null) {
        forwarders = ConstructorSurvey.of(classes, outside).encode();
        cache.write(FORWARDERS, forwarders);
      }
      translator =
          new Translator(classes, outside, ForwardingConstructors.decode(forwarders), redirects);
    }
    return translator;
  }

  private int rowOf(String binaryName) {
    return binaryName.indexOf('/') >= 0 ? -1 : index.rowOf(binaryName.replace('.', '/'));
  }

  /** Folds digests that the dex files already carry. A MessageDigest would be slow to load. */
  private static String keyOf(
      List<DexSource> sources, List<DexSource> inherited, Redirects redirects) {
    StringBuilder content = new StringBuilder().append(redirects.targets().hashCode());
    for (DexSource source : sources) {
      content.append(' ').append(source.fingerprint());
    }
    for (DexSource source : inherited) {
      content.append('^').append(source.fingerprint());
    }
    long fnv = 0xcbf29ce484222325L;
    for (int i = 0; i < content.length(); i++) {
      fnv = (fnv ^ content.charAt(i)) * 0x100000001b3L;
    }
    return Long.toHexString(fnv);
  }
}
