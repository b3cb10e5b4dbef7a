package dev.morula.image.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes the few kinds of method body that the linker needs. None has a branch. */
final class Bodies {
  private static final String UNSUPPORTED = "dev/morula/runtime/link/Unsupported";

  private static final String REFUSALS = "dev/morula/runtime/link/Refusals";

  private Bodies() {}

  /** A method with the signature of {@code model}, and no code yet. */
  static MethodNode like(MethodNode model, String name) {
    int access = model.access & ~(Opcodes.ACC_NATIVE | Opcodes.ACC_ABSTRACT);
    String[] exceptions = model.exceptions.toArray(new String[0]);
    return new MethodNode(access, name, model.desc, model.signature, exceptions);
  }

  /** Passes all of the method's operands to a static method, and returns its result. */
  static void forward(ClassNode owner, MethodNode method, Method target) {
    load(method, Method.operands(owner, method), List.of(target.parameters()));
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, target.owner(), target.name(), target.descriptor(), false);
    returnAs(method, target.result());
  }

  /**
   * Passes the method's full name and its boxed arguments to a class that is marked {@code Binds}.
   */
  static void bind(MethodNode method, String owner, String binder) {
    var code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    code.push(owner + "." + method.name + method.desc);
    code.push(code.getArgumentTypes().length);
    code.newArray(Type.getType(Object.class));
    for (int i = 0; i < code.getArgumentTypes().length; i++) {
      code.dup();
      code.push(i);
      code.loadArg(i);
      code.valueOf(code.getArgumentTypes()[i]);
      code.arrayStore(Type.getType(Object.class));
    }
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        binder,
        "call",
        "(Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/Object;",
        false);
    code.unbox(code.getReturnType());
    code.returnValue();
    setLimits(method);
    method.maxStack = 6;
  }

  /** Passes the method's arguments to the same method of the object in a field. */
  static void forwardToField(ClassNode owner, MethodNode method, FieldNode field) {
    var code = new InstructionAdapter(method);
    code.load(0, Type.getObjectType(owner.name));
    code.getfield(owner.name, field.name, field.desc);
    int slot = 1;
    for (Type argument : Type.getArgumentTypes(method.desc)) {
      code.load(slot, argument);
      slot += argument.getSize();
    }
    code.invokevirtual(Type.getType(field.desc).getInternalName(), method.name, method.desc, false);
    returnAs(method, Type.getReturnType(method.desc));
  }

  /** The body that an {@code Ignores}, {@code Lacks}, {@code Empty} or {@code Refuses} asks for. */
  static void answer(MethodNode method, String owner, AnnotationNode answer) {
    switch (Annotations.kindOf(answer)) {
      case "Empty" -> returnEmpty(method);
      case "Refuses" -> refuse(method, owner, answer);
      case "Lacks" -> {
        method.visitLdcInsn(Annotations.value(answer, "feature"));
        method.visitMethodInsn(
            Opcodes.INVOKESTATIC, UNSUPPORTED, "report", "(Ljava/lang/String;)V", false);
        returnDefault(method);
      }
      default -> returnDefault(method);
    }
  }

  private static void returnDefault(MethodNode method) {
    Type result = Type.getReturnType(method.desc);
    switch (result.getSort()) {
      case Type.VOID -> {}
      case Type.LONG -> method.visitInsn(Opcodes.LCONST_0);
      case Type.FLOAT -> method.visitInsn(Opcodes.FCONST_0);
      case Type.DOUBLE -> method.visitInsn(Opcodes.DCONST_0);
      case Type.OBJECT, Type.ARRAY -> method.visitInsn(Opcodes.ACONST_NULL);
      default -> method.visitInsn(Opcodes.ICONST_0);
    }
    returnAs(method, result);
  }

  private static void returnEmpty(MethodNode method) {
    Type result = Type.getReturnType(method.desc);
    String name = result.getInternalName();
    var code = new InstructionAdapter(method);
    if (result.getSort() == Type.ARRAY) {
      code.iconst(0);
      code.newarray(result.getElementType());
    } else if (name.startsWith("java/util/")) {
      code.invokestatic(name, "of", Type.getMethodDescriptor(result), true);
    } else if (name.endsWith("ListSlice")) {
      code.invokestatic(name, "emptyList", Type.getMethodDescriptor(result), false);
    } else if (name.endsWith("Bundle")) {
      code.getstatic(name, "EMPTY", result.getDescriptor());
    } else {
      throw new LinkException(method.name + " returns " + result + ", which cannot be empty");
    }
    returnAs(method, result);
  }

  private static void refuse(MethodNode method, String owner, AnnotationNode refusal) {
    var code = new InstructionAdapter(method);
    if (Annotations.value(refusal, "unless") instanceof String permission) {
      code.aconst(permission);
      code.aconst(owner.replace('/', '.') + "." + method.name);
      code.invokestatic(
          REFUSALS, "requireLacking", "(Ljava/lang/String;Ljava/lang/String;)V", false);
    }
    Type thrown =
        Annotations.value(refusal, "with") instanceof Type type
            ? type
            : Type.getType(SecurityException.class);
    code.anew(thrown);
    code.dup();
    code.aconst(Annotations.value(refusal, "reason"));
    code.invokespecial(thrown.getInternalName(), "<init>", "(Ljava/lang/String;)V", false);
    code.athrow();
    setLimits(method);
  }

  /** Puts the counting of a feature before the method's code. */
  static void countFirst(
      ClassNode owner, MethodNode method, String feature, @Nullable Method condition) {
    var first = new MethodNode();
    if (condition == null) {
      first.visitInsn(Opcodes.ICONST_1);
    } else {
      load(first, Method.operands(owner, method), List.of(condition.parameters()));
      first.visitMethodInsn(
          Opcodes.INVOKESTATIC, condition.owner(), condition.name(), condition.descriptor(), false);
    }
    first.visitLdcInsn(feature);
    first.visitMethodInsn(
        Opcodes.INVOKESTATIC, UNSUPPORTED, "reportIf", "(ZLjava/lang/String;)V", false);
    method.instructions.insert(first.instructions);
    method.maxStack =
        Math.max(method.maxStack, (Type.getArgumentsAndReturnSizes(method.desc) >> 2) + 1);
  }

  static void throwUnsupported(MethodNode method, String owner) {
    method.visitLdcInsn(owner.replace('/', '.') + "." + method.name);
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        UNSUPPORTED,
        "of",
        "(Ljava/lang/String;)Ljava/lang/UnsupportedOperationException;",
        false);
    method.visitInsn(Opcodes.ATHROW);
    setLimits(method);
  }

  /** Pushes the method's locals, each cast to the type that is wanted where it has to be. */
  static void load(MethodNode method, List<Type> locals, List<Type> wanted) {
    int slot = 0;
    for (int i = 0; i < locals.size(); i++) {
      Type type = locals.get(i);
      method.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
      cast(method, type, wanted.get(i));
      slot += type.getSize();
    }
  }

  /** Returns the value of type {@code onStack}. */
  static void returnAs(MethodNode method, Type onStack) {
    Type result = Type.getReturnType(method.desc);
    if (Method.isReference(result) ? !Method.isReference(onStack) : !result.equals(onStack)) {
      throw new LinkException(method.name + method.desc + " cannot return " + onStack);
    }
    cast(method, onStack, result);
    method.visitInsn(result.getOpcode(Opcodes.IRETURN));
    setLimits(method);
  }

  private static void cast(MethodNode method, Type from, Type to) {
    if (!from.equals(to) && !to.equals(Type.getType(Object.class))) {
      method.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
    }
  }

  private static void setLimits(MethodNode method) {
    method.maxLocals = Type.getArgumentsAndReturnSizes(method.desc) >> 2;
    method.maxStack = method.maxLocals + 2;
  }
}
