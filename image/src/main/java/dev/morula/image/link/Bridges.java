package dev.morula.image.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Adds to a framework class the public methods through which our accessors reach its members. */
final class Bridges {
  private static final int ACCESS = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private Bridges() {}

  static void add(ClassNode type, List<Declarations.Accessor> accessors) {
    Set<Method> added = new HashSet<>();
    for (Declarations.Accessor accessor : accessors) {
      Method signature = accessor.bridge();
      if (!added.add(signature)) {
        continue;
      }
      type.access |= Opcodes.ACC_PUBLIC;
      if (accessor.member().equals("<clinit>")) {
        deferInitializer(type, signature.name());
        continue;
      }
      var bridge = new MethodNode(ACCESS, signature.name(), signature.descriptor(), null, null);
      if (!call(type, bridge, signature, accessor.member() + MethodReplacer.ORIGINAL)
          && !call(type, bridge, signature, accessor.member())
          && !accessField(type, bridge, signature, accessor.member())) {
        throw new LinkException(type.name + " has no member to match " + accessor.method());
      }
      type.methods.add(bridge);
    }
  }

  /** Turns the static initializer into the bridge, so that it runs only when it is called. */
  private static void deferInitializer(ClassNode type, String name) {
    for (MethodNode method : type.methods) {
      if (method.name.equals("<clinit>")) {
        method.name = name;
        method.access = ACCESS;
      }
    }
    for (FieldNode field : type.fields) {
      if ((field.access & Opcodes.ACC_STATIC) != 0 && field.value == null) {
        field.access &= ~Opcodes.ACC_FINAL;
      }
    }
  }

  private static boolean call(ClassNode type, MethodNode bridge, Method signature, String name) {
    for (MethodNode method : type.methods) {
      List<Type> operands = Method.operands(type, method);
      if (method.name.equals(name) && signature.takes(operands)) {
        boolean constructs = name.equals("<init>");
        if (constructs) {
          bridge.visitTypeInsn(Opcodes.NEW, type.name);
          bridge.visitInsn(Opcodes.DUP);
        }
        Bodies.load(bridge, List.of(signature.parameters()), operands);
        boolean isStatic = (method.access & Opcodes.ACC_STATIC) != 0;
        int opcode =
            isStatic
                ? Opcodes.INVOKESTATIC
                : constructs ? Opcodes.INVOKESPECIAL : Opcodes.INVOKEVIRTUAL;
        bridge.visitMethodInsn(opcode, type.name, name, method.desc, false);
        Bodies.returnAs(
            bridge, constructs ? Type.getObjectType(type.name) : Type.getReturnType(method.desc));
        return true;
      }
    }
    return false;
  }

  private static boolean accessField(
      ClassNode type, MethodNode bridge, Method signature, String name) {
    boolean writes = signature.result().equals(Type.VOID_TYPE);
    for (FieldNode field : type.fields) {
      boolean isStatic = (field.access & Opcodes.ACC_STATIC) != 0;
      List<Type> operands = new ArrayList<>();
      if (!isStatic) {
        operands.add(Type.getObjectType(type.name));
      }
      if (writes) {
        operands.add(Type.getType(field.desc));
      }
      if (field.name.equals(name) && signature.takes(operands)) {
        Bodies.load(bridge, List.of(signature.parameters()), operands);
        if (writes) {
          field.access &= ~Opcodes.ACC_FINAL;
          int opcode = isStatic ? Opcodes.PUTSTATIC : Opcodes.PUTFIELD;
          bridge.visitFieldInsn(opcode, type.name, name, field.desc);
        } else {
          int opcode = isStatic ? Opcodes.GETSTATIC : Opcodes.GETFIELD;
          bridge.visitFieldInsn(opcode, type.name, name, field.desc);
        }
        Bodies.returnAs(bridge, writes ? Type.VOID_TYPE : Type.getType(field.desc));
        return true;
      }
    }
    return false;
  }
}
