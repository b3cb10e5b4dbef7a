package dev.morula.dex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of one dex path. Each dex file has a folder that is named for its content, so a new
 * build of an app finds the classes of the files that it has not changed. A class is used again if
 * each class that it depends on still comes from the same file.
 */
final class TranslationCache {
  private static final String INDEX = "index";

  /** How many dex files the cache holds. Each build of an app brings a few. */
  static final int FILES_KEPT = 600;

  final DexClasses classes;
  private final List<CacheFolder> folders = new ArrayList<>();
  private final long[] fileKeys;
  private final long pathKey;

  TranslationCache(List<DexSource> sources, List<Path> inherited, Path own, Path shared)
      throws IOException {
    var outside = new StringBuilder();
    for (Path file : inherited) {
      List<DexSource> code = DexSource.in(file);
      // A file with no dex is one of the platform's libraries.
      outside.append('^').append(code.isEmpty() ? file.getFileName() : "");
      code.forEach(source -> outside.append(source.fingerprint()));
    }
    var files = new DexFiles(sources);
    List<ClassIndex> indexes = new ArrayList<>();
    fileKeys = new long[sources.size()];
    boolean grown = false;
    for (int number = 0; number < fileKeys.length; number++) {
      fileKeys[number] = hash(sources.get(number).fingerprint() + outside);
      String name = Long.toHexString(fileKeys[number]);
      var folder = new CacheFolder(own.resolve(name), shared.resolve(name));
      byte[] index = folder.read(INDEX);
      if (index == null) {
        index = files.index(number);
        folder.write(INDEX, index);
        grown = true;
      }
      folder.touch();
      folders.add(folder);
      indexes.add(new ClassIndex(index));
    }
    if (grown) {
      folders.getFirst().pruneSiblings(FILES_KEPT);
    }
    classes = new DexClasses(files, indexes);
    pathKey = hash(Arrays.toString(fileKeys));
  }

  /** Whether any class may need forwarding constructors, which the whole path decides. */
  boolean mayInline() {
    for (int number = 0; number < fileKeys.length; number++) {
      if (classes.mayInline(number)) {
        return true;
      }
    }
    return false;
  }

  /** What holds for the whole path, made by {@code maker} if it is not kept yet. */
  byte[] ofPath(String name, Supplier<byte[]> maker) {
    String file = name + "-" + Long.toHexString(pathKey);
    byte[] content = folders.getFirst().read(file);
    if (content == null) {
      content = maker.get();
      folders.getFirst().write(file, content);
    }
    return content;
  }

  /** The class file of a class of the path, if one is kept that holds for this path. */
  byte @Nullable [] read(String name, IntSupplier forwarders) {
    int file = classes.fileOf(name);
    return folders.get(file).read(entryOf(name, file), entry -> classFileIn(entry, forwarders));
  }

  void write(String name, Translator.Translation translation, int forwarders) {
    byte[] names = String.join(";", translation.dependencies()).getBytes(UTF_8);
    byte[] classFile = translation.classFile();
    ByteBuffer entry =
        ByteBuffer.allocate(2 * Long.BYTES + Integer.BYTES + classFile.length + names.length);
    entry.putLong(pathKey).putInt(classFile.length).put(classFile);
    entry.putLong(originsOf(translation.dependencies()) + forwarders).put(names);
    int file = classes.fileOf(name);
    folders.get(file).write(entryOf(name, file), entry.array());
  }

  private String entryOf(String name, int file) {
    return Integer.toString(classes.indexes().get(file).classDefOf(name));
  }

  private byte @Nullable [] classFileIn(byte[] content, IntSupplier forwarders) {
    ByteBuffer entry = ByteBuffer.wrap(content);
    boolean samePath = entry.getLong() == pathKey;
    byte[] classFile = new byte[entry.getInt()];
    entry.get(classFile);
    if (samePath) {
      return classFile;
    }
    long origins = entry.getLong();
    String names = new String(content, entry.position(), entry.remaining(), UTF_8);
    return origins == originsOf(List.of(names.split(";", -1))) + forwarders.getAsInt()
        ? classFile
        : null;
  }

  /** Sums up which file each class comes from, in any order. */
  private long originsOf(Collection<String> names) {
    long sum = 0;
    for (String name : names) {
      int file = classes.fileOf(name);
      sum += (file < 0 ? 0 : fileKeys[file]) * (2L * name.hashCode() + 1);
    }
    return sum;
  }

  /** Folds digests that the dex files already carry. A MessageDigest would be slow to load. */
  private static long hash(String content) {
    long fnv = 0xcbf29ce484222325L;
    for (int i = 0; i < content.length(); i++) {
      fnv = (fnv ^ content.charAt(i)) * 0x100000001b3L;
    }
    return fnv;
  }
}
