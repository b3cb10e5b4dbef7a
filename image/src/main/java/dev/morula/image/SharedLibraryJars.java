package dev.morula.image;

import static java.util.Objects.requireNonNull;

import dev.morula.image.fetch.PinnedArtifact;
import dev.morula.image.link.StoredZip;
import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The libraries that a manifest may ask for. Android 16's jar lacks them, so the frozen ones come
 * from an older Android's, from the time when they were part of the framework.
 */
final class SharedLibraryJars {
  static final PinnedArtifact OLD_ANDROID =
      new PinnedArtifact(
          "org.robolectric:android-all:4.1.2_r1-robolectric-r1",
          "99c9629f0dc47e20e3a44eec61cabd09a74a98f315c534edfe82c1952057c313");
  static final PinnedArtifact JUNIT =
      new PinnedArtifact(
          "junit:junit:4.10", "36a747ca1e0b86f6ea88055b8723bb87030d627766da6288bf077afdeeb0f75a");

  /** The types that {@code android.test.mock} implements with methods that only throw. */
  private static final List<String> MOCKED =
      List.of(
          "android/content/Context",
          "android/content/DialogInterface",
          "android/content/pm/PackageManager",
          "android/database/Cursor");

  private SharedLibraryJars() {}

  static void write(ZipFile framework, ImageFolder image, Progress progress) throws IOException {
    Path oldAndroid = OLD_ANDROID.resolve(progress);
    Path junit = JUNIT.resolve(progress);
    try (var old = new ZipFile(oldAndroid.toFile());
        var tests = new ZipFile(junit.toFile());
        var base = new StoredZip(image.sharedLibrary("android.test.base"));
        var runner = new StoredZip(image.sharedLibrary("android.test.runner"));
        var mock = new StoredZip(image.sharedLibrary("android.test.mock"));
        var http = new StoredZip(image.sharedLibrary("org.apache.http.legacy"))) {
      copy(old, "android/test/.*|com/android/internal/util/Predicate", framework, base);
      copy(tests, "junit/framework/(?!JUnit4).*", framework, base);
      copy(tests, "junit/(runner|textui)/.*", framework, runner);
      copy(
          old,
          "(org/apache/(http|commons/(codec|logging))|android/net/http|com/android/internal/http/multipart)/.*",
          framework,
          http);
      for (String type : MOCKED) {
        String name = "android/test/mock/Mock" + type.substring(type.lastIndexOf('/') + 1);
        mock.add(name + ".class", mock(name, new ClassReader(read(framework, type + ".class"))));
      }
    }
  }

  /** No artifact has the runner's classes or the mocks that do something, so those are our own. */
  static void addOurs(Path jar, ImageFolder image) throws IOException {
    // Closing one replaces its file, so the platform's copy, which it was a link to, stays as it
    // is.
    try (var ours = new ZipFile(jar.toFile());
        var runner = FileSystems.newFileSystem(image.sharedLibrary("android.test.runner"));
        var mock = FileSystems.newFileSystem(image.sharedLibrary("android.test.mock"))) {
      for (String name :
          ours.stream().map(ZipEntry::getName).filter(it -> it.endsWith(".class")).toList()) {
        Path to = (name.startsWith("android/test/mock/") ? mock : runner).getPath(name);
        Files.createDirectories(requireNonNull(to.getParent()));
        Files.write(to, read(ours, name));
      }
    }
  }

  private static void copy(ZipFile from, String pattern, ZipFile framework, StoredZip to)
      throws IOException {
    Predicate<String> wanted = Pattern.compile(pattern + "\\.class").asMatchPredicate();
    for (String name : from.stream().map(ZipEntry::getName).filter(wanted).toList()) {
      if (framework.getEntry(name) == null) {
        to.add(name, read(from, name));
      }
    }
  }

  private static byte[] mock(String name, ClassReader type) {
    var mocked = new ClassNode();
    type.accept(mocked, ClassReader.SKIP_CODE);
    boolean isInterface = (mocked.access & Opcodes.ACC_INTERFACE) != 0;
    String parent = isInterface ? "java/lang/Object" : mocked.name;
    var out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    out.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC,
        name,
        null,
        parent,
        isInterface ? new String[] {mocked.name} : null);
    MethodVisitor constructor = out.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    String failure = "java/lang/UnsupportedOperationException";
    for (MethodNode method : mocked.methods) {
      if ((method.access & Opcodes.ACC_ABSTRACT) != 0) {
        MethodVisitor body =
            out.visitMethod(Opcodes.ACC_PUBLIC, method.name, method.desc, null, null);
        body.visitTypeInsn(Opcodes.NEW, failure);
        body.visitInsn(Opcodes.DUP);
        body.visitMethodInsn(Opcodes.INVOKESPECIAL, failure, "<init>", "()V", false);
        body.visitInsn(Opcodes.ATHROW);
        body.visitMaxs(0, 0);
      }
    }
    return out.toByteArray();
  }

  private static byte[] read(ZipFile jar, String name) throws IOException {
    try (InputStream in = jar.getInputStream(jar.getEntry(name))) {
      return in.readAllBytes();
    }
  }
}
