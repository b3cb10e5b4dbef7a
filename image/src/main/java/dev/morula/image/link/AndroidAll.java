package dev.morula.image.link;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The classes of the {@code android-all} jar. */
final class AndroidAll implements Closeable {
  static final String SERVER = "com/android/server/";

  /** The JDK's own packages, which a class path cannot add to, and Android's system side. */
  private static final List<String> LEFT_OUT =
      List.of("java/", "javax/xml/", "javax/annotation/", "org/w3c/", "org/xml/", SERVER);

  private final ZipFile jar;

  AndroidAll(Path file) throws IOException {
    jar = new ZipFile(file.toFile());
  }

  /** The internal names of the app-side framework's classes. */
  List<String> frameworkClasses() {
    return jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(".class") && name.contains("/"))
        .filter(name -> LEFT_OUT.stream().noneMatch(name::startsWith))
        .map(name -> name.substring(0, name.length() - ".class".length()))
        .toList();
  }

  /** The data files that framework classes read as resources. */
  List<String> frameworkResources() {
    return jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.startsWith("com/android/i18n/") || name.endsWith(".mime.types"))
        .filter(name -> !name.endsWith("/") && !name.endsWith(".class") && !name.endsWith(".uau"))
        .toList();
  }

  byte[] entry(String name) {
    ZipEntry entry = jar.getEntry(name);
    if (entry == null) {
      throw new LinkException("The framework has no " + name);
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return in.readNBytes((int) entry.getSize());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ClassNode read(String internalName) {
    return parse(entry(internalName + ".class"));
  }

  static ClassNode parse(byte[] classFile) {
    var type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    return type;
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }
}
