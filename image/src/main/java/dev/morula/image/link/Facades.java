package dev.morula.image.link;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes a subclass of an AIDL interface's {@code Default} a whole Binder {@code Stub}. */
final class Facades {
  private static final String DEFAULT = "$Default";

  private Facades() {}

  static void complete(ClassNode facade, AndroidAll framework) {
    String parent = facade.superName;
    if (!parent.endsWith(DEFAULT)) {
      throw new LinkException(facade.name + " is a facade, so it must extend an AIDL Default");
    }
    String aidl = parent.substring(0, parent.length() - DEFAULT.length());
    facade.superName = aidl + "$Stub";
    Set<String> declared = new HashSet<>();
    for (MethodNode method : facade.methods) {
      declared.add(method.name + method.desc);
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && call.owner.equals(parent)) {
          call.owner = facade.superName;
        }
      }
    }
    Set<String> ignored = Annotations.ignored(facade);
    Set<String> empty = Annotations.byMethod(facade, "Empty").keySet();
    Map<String, AnnotationNode> refused = Annotations.byMethod(facade, "Refuses");
    Set<String> unused = new TreeSet<>(ignored);
    unused.addAll(empty);
    unused.addAll(refused.keySet());
    for (MethodNode method : framework.read(aidl).methods) {
      if ((method.access & Opcodes.ACC_ABSTRACT) != 0 && declared.add(method.name + method.desc)) {
        MethodNode body = Bodies.like(method, method.name);
        AnnotationNode refusal = refused.get(method.name);
        unused.remove(method.name);
        if (ignored.contains(method.name)) {
          Bodies.returnDefault(body);
        } else if (empty.contains(method.name)) {
          Bodies.returnEmpty(body);
        } else if (refusal != null) {
          Bodies.refuse(body, aidl, refusal);
        } else {
          Bodies.throwUnsupported(body, aidl);
        }
        facade.methods.add(body);
      }
    }
    if (!unused.isEmpty()) {
      throw new LinkException(facade.name + " declares methods that it lacks or serves: " + unused);
    }
  }
}
