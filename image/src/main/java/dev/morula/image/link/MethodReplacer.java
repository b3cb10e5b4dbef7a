package dev.morula.image.link;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives a framework class's methods the bodies that our declarations ask for. */
final class MethodReplacer {
  /** The suffix of our stand-in for a native method that has to stay declared. */
  static final String SERVED = "$served";

  /** The suffix of Android's own body of a method that we replace. */
  static final String ORIGINAL = "$original";

  private static final Declarations.Served UNSERVED =
      new Declarations.Served(List.of(), Map.of(), true);

  private final Declarations declarations;
  private final NativeLibrary library;
  private final SupportManifest manifest;

  MethodReplacer(Declarations declarations, NativeLibrary library, SupportManifest manifest) {
    this.manifest = manifest;
    this.declarations = declarations;
    this.library = library;
  }

  /** The native methods of {@code type} whose callers must call their stand-in. */
  List<Method> shadowedNatives(ClassNode type) {
    Declarations.Served served = servedOf(type);
    return type.methods.stream()
        .filter(method -> served.bound() && isNative(method))
        .filter(m -> served.answers().containsKey(m.name) || replacement(type, m, served) != null)
        .map(method -> new Method(type.name, method.name, method.desc))
        .toList();
  }

  void apply(ClassNode type) {
    Declarations.Served served = servedOf(type);
    Set<Object> unused = new HashSet<>(served.replacements());
    String binder = declarations.binder(type.name);
    unused.addAll(served.answers().keySet());
    for (MethodNode method : List.copyOf(type.methods)) {
      Method replacement = replacement(type, method, served);
      AnnotationNode answer = served.answers().get(method.name);
      boolean staysNative = served.bound() && isNative(method);
      MethodNode body = Bodies.like(method, staysNative ? method.name + SERVED : method.name);
      if (replacement != null) {
        Bodies.forward(type, body, replacement);
        unused.remove(replacement);
      } else if (answer != null) {
        Bodies.answer(body, type.name, answer);
        manifest.declared(type.name, method.name, answer);
        unused.remove(method.name);
      } else if (isNative(method) && binder != null) {
        body.name = method.name;
        Bodies.bind(body, type.name, binder);
      } else if (isNative(method) && !(served.bound() && library.binds(type.name, method.name))) {
        body.name = method.name;
        Bodies.throwUnsupported(body, type.name);
        manifest.unsupported(type.name, method.name);
      } else {
        continue;
      }
      if (body.name.equals(method.name)) {
        retire(type, method);
      }
      type.methods.add(body);
    }
    if (!unused.isEmpty()) {
      throw new LinkException(type.name + " has no method to match " + unused);
    }
  }

  private static void retire(ClassNode type, MethodNode method) {
    if (isNative(method) || method.name.equals("<clinit>")) {
      type.methods.remove(method);
    } else {
      method.name += ORIGINAL;
      method.access = (method.access & Opcodes.ACC_STATIC) | Opcodes.ACC_PRIVATE;
    }
  }

  private Declarations.Served servedOf(ClassNode type) {
    return Objects.requireNonNullElse(declarations.served(type.name), UNSERVED);
  }

  private static @Nullable Method replacement(
      ClassNode type, MethodNode method, Declarations.Served served) {
    for (Method candidate : served.replacements()) {
      if (candidate.name().equals(method.name) && candidate.takes(Method.operands(type, method))) {
        return candidate;
      }
    }
    return null;
  }

  private static boolean isNative(MethodNode method) {
    return (method.access & Opcodes.ACC_NATIVE) != 0;
  }
}
