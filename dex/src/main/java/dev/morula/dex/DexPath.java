package dev.morula.dex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The classes of some APKs or dex files, as JVM class files. Thread-safe. */
public final class DexPath {
  private final TranslationCache cache;
  private final ClassLookup outside;
  private final Supplier<Redirects> redirects;
  private byte @Nullable [] forwarders;
  private int forwardersHash;
  private @Nullable Translator translator;
  private volatile @Nullable Lookahead lookahead;

  private DexPath(TranslationCache cache, ClassLookup outside, Supplier<Redirects> redirects) {
    this.cache = cache;
    this.outside = outside;
    this.redirects = redirects;
  }

  /** Opens a path with no redirects. */
  public static DexPath open(List<Path> apksOrDex, Path cacheFolder, ClassLookup outside)
      throws IOException {
    return open(apksOrDex, List.of(), cacheFolder, outside, Redirects.NONE);
  }

  /**
   * Opens a path, which is searched in order.
   *
   * @param inherited the files that {@code outside} has classes from
   * @param cacheFolder may be shared by any dex paths and processes, as long as they have the same
   *     build of this module, the same redirects and the same platform classes outside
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
    return open(apksOrDex, inherited, cacheFolder, cacheFolder, outside, () -> redirects);
  }

  /** With a second cache, which is read first and never written. Only a miss needs redirects. */
  public static DexPath open(
      List<Path> apksOrDex,
      List<Path> inherited,
      Path cacheFolder,
      Path sharedFolder,
      ClassLookup outside,
      Supplier<Redirects> redirects)
      throws IOException {
    return new DexPath(
        new TranslationCache(sourcesIn(apksOrDex), inherited, cacheFolder, sharedFolder),
        outside,
        redirects);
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
    return binaryName.indexOf('/') < 0 && cache.classes.fileOf(binaryName.replace('.', '/')) >= 0;
  }

  /** The binary names of all classes. */
  public List<String> classNames() {
    List<String> names = new ArrayList<>(cache.classes.namesStartingWith(""));
    names.replaceAll(name -> name.replace('/', '.'));
    return names;
  }

  /**
   * The class file, or null if the path has no such class.
   *
   * @throws ClassFormatError if the class's dex is damaged
   */
  public byte @Nullable [] translate(String binaryName) {
    if (!contains(binaryName)) {
      return null;
    }
    String name = binaryName.replace('.', '/');
    try {
      byte[] kept = cache.read(name, this::forwardersHash);
      Lookahead ahead = lookahead;
      if (kept != null) {
        if (ahead != null) {
          ahead.found(name);
        }
        return kept;
      }
      Translator.Translation translation = translator().translate(name);
      Runnable store = () -> cache.write(name, translation, forwardersHash());
      if (ahead == null) {
        store.run();
      } else {
        ahead.missed(name, translation.dependencies(), store);
      }
      return translation.classFile();
    } catch (RuntimeException e) {
      // Damage shows in the reader as any kind of exception.
      ClassFormatError error =
          new ClassFormatError("Cannot translate " + binaryName + ": " + e.getMessage());
      error.initCause(e);
      throw error;
    }
  }

  /**
   * From now on, a miss has another thread translate the classes that are likely to follow. The
   * lookup of the classes outside must then bear being asked from any thread.
   */
  public void lookAhead() {
    lookahead = new Lookahead(this::keep);
  }

  private @Nullable Set<String> keep(String name) {
    if (cache.classes.fileOf(name) < 0 || cache.read(name, this::forwardersHash) != null) {
      return null;
    }
    Translator.Translation translation = translator().translate(name);
    cache.write(name, translation, forwardersHash());
    return translation.dependencies();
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
      translator =
          new Translator(
              cache.classes, outside, ForwardingConstructors.decode(forwarders()), redirects.get());
    }
    return translator;
  }

  private synchronized int forwardersHash() {
    forwarders();
    return forwardersHash;
  }

  private synchronized byte[] forwarders() {
    if (forwarders == null) {
      Supplier<byte[]> survey = () -> ConstructorSurvey.of(cache.classes, outside).encode();
      forwarders = cache.mayInline() ? cache.ofPath("forwarders", survey) : survey.get();
      forwardersHash = Arrays.hashCode(forwarders);
    }
    return forwarders;
  }
}
