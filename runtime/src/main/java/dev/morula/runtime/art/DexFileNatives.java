package dev.morula.runtime.art;

import android.os.Build;
import android.os.UserHandle;
import android.system.ErrnoException;
import dalvik.system.BaseDexClassLoader;
import dalvik.system.DexFile;
import dalvik.system.DexPathList;
import dalvik.system.VMRuntime;
import dev.morula.dex.DexPath;
import dev.morula.protocol.folder.CoverageFolder;
import dev.morula.runtime.link.Hidden;
import dev.morula.runtime.link.Ignores;
import dev.morula.runtime.link.Serves;
import dev.morula.runtime.loader.BootClassLoader;
import dev.morula.runtime.loader.DexPaths;
import dev.morula.runtime.mock.MockAgents;
import dev.morula.runtime.mock.Mocks;
import dev.morula.runtime.sys.Descriptors;
import dev.morula.runtime.sys.Mapping;
import dev.morula.runtime.sys.ThisProcess;
import dev.morula.runtime.tools.Coverage;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import jdk.internal.access.SharedSecrets;
import libcore.io.IoUtils;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Defines an app's classes from its dex files, translating each when it is first needed. */
@Serves(DexFile.class)
@Ignores(
    reason = "There are no oat files: the JVM verifies each class as it loads it",
    methods = {"verifyInBackgroundNative", "isBackedByOatFile", "setTrusted", "isDexOptNeeded"})
public final class DexFileNatives {
  private record Opened(List<Path> files, DexPath classes, @Nullable Coverage coverage) {
    byte @Nullable [] translate(String name) {
      byte[] classFile = classes.translate(name);
      if (classFile != null && Mocks.hasAgentMethods(name)) {
        return MockAgents.adapt(classFile);
      }
      return classFile == null || coverage == null ? classFile : coverage.applyTo(name, classFile);
    }
  }

  /** The files of one loader are translated together, because their classes extend each other. */
  private static final Map<ClassLoader, List<Opened>> OPENED = new WeakHashMap<>();

  private static final class Held {
    static final Cleaner CLEANER = Cleaner.create();
  }

  private DexFileNatives() {}

  /**
   * The cookie is the file's path. ART maps a file, so an app may delete one that it has made as
   * soon as it is open. Such a file is kept open, and goes by its descriptor's path.
   */
  public static Object openDexFileNative(
      String source,
      @Nullable String output,
      int flags,
      @Nullable ClassLoader loader,
      Object elements)
      throws IOException {
    BootClassLoader.adopt(loader);
    Path file = Path.of(source);
    if (!Files.isReadable(file)) {
      throw new FileNotFoundException(source);
    } else if (!ThisProcess.isOnDevice()
        || file.startsWith(ThisProcess.image().root())
        || file.startsWith(ThisProcess.folder().data().resolve("app"))
        || !Files.isRegularFile(file)) {
      return file;
    }
    // By the mode, since the host's root may write to any file.
    if (VMRuntime.getRuntime().getTargetSdkVersion() >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE
        && !UserHandle.isCore(ThisProcess.uid())
        && file.startsWith(ThisProcess.folder().root())
        && !file.startsWith(ThisProcess.folder().data().resolve("local"))
        && Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE)) {
      throw new SecurityException("Writable dex file '" + source + "' is not allowed.");
    }
    var open = new FileInputStream(source);
    Path held = Path.of("/proc/self/fd/" + Descriptors.number(open.getFD()));
    Held.CLEANER.register(held, () -> IoUtils.closeQuietly(open));
    return held;
  }

  /** The files become one archive in memory, which lasts as long as the process. */
  public static Object openInMemoryDexFilesNative(
      ByteBuffer[] buffers,
      byte[][] arrays,
      int[] starts,
      int[] ends,
      @Nullable ClassLoader loader,
      Object elements)
      throws IOException, ErrnoException {
    BootClassLoader.adopt(loader);
    Path memory = Path.of("/proc/self/fd/" + Mapping.createMemory("InMemoryDexFile", 0));
    try (var archive = new ZipOutputStream(Files.newOutputStream(memory))) {
      for (int i = 0; i < buffers.length; i++) {
        archive.putNextEntry(new ZipEntry("classes" + (i == 0 ? "" : i + 1) + ".dex"));
        Channels.newChannel(archive).write(buffers[i].duplicate());
      }
    }
    return memory;
  }

  public static boolean isVerifiedCompilerFilter(String filter) {
    return !filter.equals("run-from-apk");
  }

  public static boolean isOptimizedCompilerFilter(String filter) {
    return filter.startsWith("space")
        || filter.startsWith("speed")
        || filter.startsWith("everything");
  }

  public static boolean isProfileGuidedCompilerFilter(String filter) {
    return filter.endsWith("-profile");
  }

  public static boolean closeDexFile(Object cookie) {
    return true;
  }

  public static String[] getClassNameList(Object cookie) throws IOException {
    return DexPaths.open(List.of((Path) cookie), List.of(), BootClassLoader.instance())
        .classNames()
        .toArray(new String[0]);
  }

  public static @Nullable Class<?> defineClassNative(
      String name, ClassLoader loader, Object cookie, DexFile file) throws ClassNotFoundException {
    String binaryName = name.replace('/', '.');
    try {
      byte[] bytes =
          LibraryJars.isLibrary((Path) cookie)
              ? LibraryJars.read((Path) cookie, binaryName)
              : classesOf(loader, (Path) cookie).translate(binaryName);
      if (bytes != null && binaryName.startsWith("java.")) {
        return defineOutsideJava(loader, binaryName, bytes);
      }
      return bytes == null
          ? null
          : SharedSecrets.getJavaLangAccess().defineClass(loader, binaryName, bytes, null, null);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** The class file of a class that was defined here, or null. */
  static byte @Nullable [] classFileOf(Class<?> type) {
    List<Opened> groups;
    synchronized (OPENED) {
      groups = List.copyOf(OPENED.getOrDefault(type.getClassLoader(), List.of()));
    }
    for (Opened group : groups) {
      byte[] classFile = group.classes().translate(type.getName());
      if (classFile != null) {
        return classFile;
      }
    }
    return null;
  }

  /**
   * The JVM keeps {@code java.*} to itself. ART does not, and dexmaker names the subclass for a
   * mock after its base, so that gets a {@code $} before its name.
   */
  private static Class<?> defineOutsideJava(ClassLoader loader, String name, byte[] classFile) {
    try {
      return Class.forName("$" + name, false, loader);
    } catch (ClassNotFoundException notYet) {
      String internal = name.replace('.', '/');
      var renamed = new ClassWriter(0);
      new ClassReader(classFile)
          .accept(
              new ClassRemapper(
                  renamed, new SimpleRemapper(Opcodes.ASM9, internal, "$" + internal)),
              0);
      return SharedSecrets.getJavaLangAccess()
          .defineClass(loader, "$" + name, renamed.toByteArray(), null, null);
    }
  }

  private static Opened classesOf(ClassLoader loader, Path file) throws IOException {
    synchronized (OPENED) {
      List<Opened> groups = OPENED.computeIfAbsent(loader, _ -> new ArrayList<>());
      for (Opened group : groups) {
        if (group.files().contains(file)) {
          return group;
        }
      }
      groups.add(groups.isEmpty() ? openFirst(loader, file) : openAdded(loader, file));
      return groups.getLast();
    }
  }

  private static Opened openFirst(ClassLoader loader, Path file) throws IOException {
    List<Path> files = filesOf(loader);
    List<ClassLoader> outside = new ArrayList<>();
    outside.add(Objects.requireNonNullElse(loader.getParent(), BootClassLoader.instance()));
    if (loader instanceof BaseDexClassLoader dexLoader) {
      ClassLoader[] libraries = sharedLibraryLoaders(dexLoader);
      Collections.addAll(outside, libraries == null ? new ClassLoader[0] : libraries);
    }
    if (!files.contains(file)) {
      files.add(file);
    }
    List<Path> inherited = dexFilesOf(outside);
    files.stream().filter(LibraryJars::isLibrary).forEach(inherited::add);
    outside.add(LibraryJars.takeFrom(files));
    DexPath classes = DexPaths.open(files, inherited, firstOf(outside));
    if (loader.getParent() instanceof BootClassLoader
        && Runtime.getRuntime().availableProcessors() > 1) {
      classes.lookAhead();
    }
    return new Opened(files, classes, coverageOf(files, classes));
  }

  /**
   * A file that joins a loader later, as a mock's does, is translated alone. Else each one would
   * have the whole app indexed and translated anew.
   */
  private static Opened openAdded(ClassLoader loader, Path file) throws IOException {
    Set<String> own = Set.of(getClassNameList(file));
    var others =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (own.contains(name)) {
              throw new ClassNotFoundException(name);
            }
            return loader.loadClass(name);
          }
        };
    return new Opened(
        List.of(file), DexPaths.open(List.of(file), dexFilesOf(List.of(loader)), others), null);
  }

  /** The cookies of a loader's own files. */
  private static List<Path> filesOf(ClassLoader loader) {
    List<Path> files = new ArrayList<>();
    if (loader instanceof BaseDexClassLoader dexLoader) {
      for (Object element : (Object[]) dexElements(pathList(dexLoader))) {
        DexFile dex = dexFile(element);
        if (dex != null && mCookie(dex) instanceof Path file) {
          files.add(file);
        }
      }
    }
    return files;
  }

  /** Null unless coverage of one of the files has been asked for. */
  private static @Nullable Coverage coverageOf(List<Path> files, DexPath classes)
      throws IOException {
    if (!ThisProcess.isOnDevice()) {
      return null;
    }
    CoverageFolder folder = CoverageFolder.of(ThisProcess.folder());
    CoverageFolder.Request request = folder.request();
    if (request == null || !files.contains(request.apk())) {
      return null;
    }
    Set<String> measured = new TreeSet<>(List.of(getClassNameList(request.apk())));
    measured.removeIf(
        name -> !name.startsWith(request.prefix()) || name.matches(".*\\.R(\\$\\w+)?"));
    return new Coverage(folder, classes, measured);
  }

  private static List<Path> dexFilesOf(List<ClassLoader> loaders) {
    List<Path> files = new ArrayList<>();
    for (ClassLoader first : loaders) {
      for (ClassLoader loader = first; loader != null; loader = loader.getParent()) {
        files.addAll(filesOf(loader));
      }
    }
    files.removeIf(file -> !Files.isRegularFile(file));
    return files;
  }

  private static ClassLoader firstOf(List<ClassLoader> loaders) {
    return new ClassLoader(loaders.getFirst()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (loaders.size() == 1) {
          throw new ClassNotFoundException(name);
        }
        return firstOf(loaders.subList(1, loaders.size())).loadClass(name);
      }
    };
  }

  @Hidden(BaseDexClassLoader.class)
  private static native Object pathList(BaseDexClassLoader loader);

  @Hidden(BaseDexClassLoader.class)
  private static native ClassLoader @Nullable [] sharedLibraryLoaders(BaseDexClassLoader loader);

  @Hidden(DexPathList.class)
  private static native Object dexElements(Object pathList);

  @Hidden(name = "dalvik.system.DexPathList$Element")
  private static native @Nullable DexFile dexFile(Object element);

  @Hidden(DexFile.class)
  private static native @Nullable Object mCookie(DexFile file);
}
