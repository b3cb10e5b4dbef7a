package dev.morula.image.link;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A method, as a class file names it. */
record Method(String owner, String name, String descriptor) {
  private static final Type OBJECT = Type.getType(Object.class);

  Type[] parameters() {
    return Type.getArgumentTypes(descriptor);
  }

  Type result() {
    return Type.getReturnType(descriptor);
  }

  /** Whether this static method's parameters stand for {@code types}. */
  boolean takes(List<Type> types) {
    Type[] ours = parameters();
    if (ours.length != types.size()) {
      return false;
    }
    for (int i = 0; i < ours.length; i++) {
      Type theirs = types.get(i);
      if (!ours[i].equals(theirs) && !(ours[i].equals(OBJECT) && isReference(theirs))) {
        return false;
      }
    }
    return true;
  }

  /** What a call of {@code method} takes from the stack, with the receiver if there is one. */
  static List<Type> operands(ClassNode owner, MethodNode method) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(method.desc)));
    if ((method.access & Opcodes.ACC_STATIC) == 0 && !method.name.equals("<init>")) {
      types.addFirst(Type.getObjectType(owner.name));
    }
    return types;
  }

  static boolean isReference(Type type) {
    return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
  }

  @Override
  public String toString() {
    return owner.replace('/', '.') + "." + name + descriptor;
  }
}
