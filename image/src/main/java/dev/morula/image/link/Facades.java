package dev.morula.image.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes a subclass of an AIDL interface's {@code Default}, and its parts, a whole Binder {@code
 * Stub}.
 */
final class Facades {
  private static final String DEFAULT = "$Default";

  private final ClassNode facade;
  private final String parent;
  private final Map<FieldNode, ClassNode> parts = new LinkedHashMap<>();
  private final Map<String, AnnotationNode> answers = new TreeMap<>();

  /** {@code ownClasses} finds a class of ours by its internal name. */
  Facades(ClassNode facade, Function<String, ClassNode> ownClasses) {
    this.facade = facade;
    parent = facade.superName;
    if (!parent.endsWith(DEFAULT)) {
      throw new LinkException(facade.name + " is a facade, so it must extend an AIDL Default");
    }
    Annotations.addAnswers(facade, answers);
    for (FieldNode field : facade.fields) {
      if (Annotations.find(field.invisibleAnnotations, "Part") != null) {
        ClassNode part = ownClasses.apply(Type.getType(field.desc).getInternalName());
        if (!part.superName.equals(parent)) {
          throw new LinkException(part.name + " is a part, so it must extend " + parent);
        }
        parts.put(field, part);
        Annotations.addAnswers(part, answers);
      }
    }
  }

  void complete(AndroidAll framework, SupportManifest manifest) {
    String aidl = parent.substring(0, parent.length() - DEFAULT.length());
    facade.superName = aidl + "$Stub";
    for (MethodNode method : facade.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && call.owner.equals(parent)) {
          call.owner = facade.superName;
        }
      }
    }
    Set<String> unused = new TreeSet<>(answers.keySet());
    for (MethodNode method : framework.read(aidl).methods) {
      if ((method.access & Opcodes.ACC_ABSTRACT) == 0) {
        continue;
      }
      FieldNode part = partFor(method);
      if (!declares(facade, method)) {
        MethodNode body = Bodies.like(method, method.name);
        AnnotationNode answer = answers.get(method.name);
        if (part != null) {
          Bodies.forwardToField(facade, body, part);
        } else if (answer != null) {
          Bodies.answer(body, aidl, answer);
          manifest.declared(aidl, method.name, answer);
          unused.remove(method.name);
        } else {
          Bodies.throwUnsupported(body, aidl);
          manifest.unsupported(aidl, method.name);
        }
        facade.methods.add(body);
      }
    }
    if (!unused.isEmpty()) {
      throw new LinkException(facade.name + " declares methods that it lacks or serves: " + unused);
    }
  }

  private @Nullable FieldNode partFor(MethodNode method) {
    List<FieldNode> serving =
        parts.entrySet().stream()
            .filter(part -> declares(part.getValue(), method))
            .map(Map.Entry::getKey)
            .toList();
    if (serving.size() + (declares(facade, method) ? 1 : 0) > 1) {
      throw new LinkException(facade.name + " and its parts serve " + method.name + " twice");
    }
    return serving.isEmpty() ? null : serving.getFirst();
  }

  private static boolean declares(ClassNode type, MethodNode method) {
    return type.methods.stream()
        .anyMatch(own -> own.name.equals(method.name) && own.desc.equals(method.desc));
  }
}
