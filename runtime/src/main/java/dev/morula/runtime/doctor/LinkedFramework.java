package dev.morula.runtime.doctor;

import dev.morula.protocol.ImageFolder;
import dev.morula.runtime.link.Unsupported;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Which methods of the linked framework end in something that is not served. */
final class LinkedFramework {
  private static final String STUB = "$Stub";
  private static final String UNSUPPORTED = Type.getInternalName(Unsupported.class);
  private static final Pattern SERVICE = Pattern.compile(".*/I[A-Z]\\w*(Manager|Service)");
  private static final int STEPS = 3;

  /** Every write to a Parcel leads here, but only for a native error, which ours never returns. */
  private static final String PARCEL_ERROR = "nativeSignalExceptionForError";

  private final Map<String, Optional<ClassNode>> classes = new HashMap<>();

  /** The methods that are served of each AIDL interface that has a facade. */
  private final Map<String, Set<String>> served = new HashMap<>();

  LinkedFramework(ImageFolder image) throws IOException {
    for (Path jar : image.systemClassPath()) {
      if (!jar.equals(image.frameworkJar())) {
        try (var zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("dev/morula/server/.*\\.class"))
              .forEach(name -> read(name.replace(".class", "")).ifPresent(this::noteFacade));
        }
      }
    }
  }

  private void noteFacade(ClassNode type) {
    String parent = type.superName;
    while (parent.startsWith("dev/morula/")) {
      parent = read(parent).orElseThrow().superName;
    }
    if (parent.endsWith(STUB)) {
      Set<String> methods =
          served.computeIfAbsent(
              parent.substring(0, parent.length() - STUB.length()), _ -> new HashSet<>());
      type.methods.stream()
          .filter(method -> !onlyThrows(method))
          .forEach(method -> methods.add(method.name + method.desc));
    }
  }

  /** Whether a call may fail, in the method or in its class's initialiser. */
  boolean lacks(String owner, String name, String descriptor) {
    return lacks(owner, name + descriptor, STEPS) || lacks(owner, "<clinit>()V", 1);
  }

  private boolean lacks(String owner, String member, int steps) {
    ClassNode type = read(owner).orElse(null);
    if (type == null) {
      return false;
    }
    MethodNode method =
        type.methods.stream().filter(it -> member.equals(it.name + it.desc)).findAny().orElse(null);
    if (method == null) {
      return !member.startsWith("<")
          && type.superName != null
          && lacks(type.superName, member, steps);
    } else if (onlyThrows(method)) {
      return true;
    }
    for (AbstractInsnNode instruction : method.instructions) {
      if (steps > 0
          && instruction instanceof MethodInsnNode call
          && (isUnserved(call)
              || (isNear(owner, call.owner)
                  && !call.name.equals(PARCEL_ERROR)
                  && lacks(call.owner, call.name + call.desc, steps - 1)))) {
        return true;
      }
    }
    return false;
  }

  private boolean isUnserved(MethodInsnNode call) {
    Set<String> methods = served.get(call.owner);
    return !call.name.equals("asBinder")
        && (methods != null
            ? !methods.contains(call.name + call.desc)
            : call.itf && SERVICE.matcher(call.owner).matches());
  }

  /** The class itself, or the one that does its work. */
  private static boolean isNear(String owner, String callee) {
    return callee.equals(owner) || callee.equals(owner + "Global");
  }

  /** The body that the linker gives a method which nothing serves. */
  private static boolean onlyThrows(MethodNode method) {
    return method.instructions.size() == 3
        && method.instructions.get(1) instanceof MethodInsnNode call
        && call.owner.equals(UNSUPPORTED);
  }

  private Optional<ClassNode> read(String name) {
    return classes.computeIfAbsent(
        name,
        _ -> {
          try (InputStream in =
              name.startsWith("java/")
                  ? null
                  : ClassLoader.getSystemResourceAsStream(name + ".class")) {
            if (in == null) {
              return Optional.empty();
            }
            var type = new ClassNode();
            new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            return Optional.of(type);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
