package dev.morula.runtime.doctor;

import android.os.Build;
import dev.morula.dex.References;
import dev.morula.protocol.folder.ImageFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The classes that an app finds outside its APK, read without loading them. */
final class DeviceClasses implements References.Platform {
  private final ClassLoader loader;
  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  DeviceClasses(ImageFolder image, AppSurface app) throws IOException {
    Set<String> libraries = new HashSet<>(app.libraries().keySet());
    if (app.targetSdk() < Build.VERSION_CODES.P) {
      libraries.add("org.apache.http.legacy");
    }
    if (libraries.contains("android.test.runner")) {
      libraries.add("android.test.mock");
    }
    if (app.targetSdk() < Build.VERSION_CODES.R || libraries.contains("android.test.mock")) {
      libraries.add("android.test.base");
    }
    List<URL> jars = new ArrayList<>();
    for (String library : libraries) {
      jars.add(image.sharedLibrary(library).toUri().toURL());
    }
    loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getSystemClassLoader());
  }

  boolean has(String type) {
    return type.startsWith("[") || read(type).isPresent();
  }

  @Override
  public boolean declares(String type, String nameAndDescriptor) {
    return lineOf(type)
        .flatMap(it -> it.methods.stream())
        .anyMatch(
            it ->
                nameAndDescriptor.startsWith(it.name)
                    && nameAndDescriptor.equals(it.name + it.desc));
  }

  /** The class that declares a method, since code may name it by a subclass. */
  String ownerOf(String type, String method) {
    return lineOf(type)
        .filter(it -> it.methods.stream().anyMatch(each -> each.name.equals(method)))
        .map(it -> it.name)
        .findFirst()
        .orElse(type);
  }

  private Stream<ClassNode> lineOf(String type) {
    return read(type).stream()
        .flatMap(
            it ->
                Stream.concat(
                    Stream.of(it),
                    Stream.concat(Stream.ofNullable(it.superName), it.interfaces.stream())
                        .flatMap(this::lineOf)));
  }

  private Optional<ClassNode> read(String name) {
    return classes.computeIfAbsent(
        name,
        _ -> {
          try (InputStream in = loader.getResourceAsStream(name + ".class")) {
            if (in == null) {
              return Optional.empty();
            }
            var type = new ClassNode();
            new ClassReader(in).accept(type, ClassReader.SKIP_CODE);
            return Optional.of(type);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
