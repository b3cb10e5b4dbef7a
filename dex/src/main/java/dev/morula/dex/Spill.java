package dev.morula.dex;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The two arrays in which the parts of a split method hand its registers to each other.
 *
 * @param numbers the local of a {@code long[]}, indexed by variable
 * @param objects the local of an {@code Object[]}, indexed by register
 */
record Spill(int numbers, int objects) {
  static final String PARAMETERS = "[J[Ljava/lang/Object;";

  static Spill reserveIn(Locals locals) {
    return new Spill(locals.reserveFixed("[J"), locals.reserveFixed("[Ljava/lang/Object;"));
  }

  void allocate(MethodVisitor out, int registerCount) {
    Constants.pushInt(out, registerCount * Kind.ALL.size());
    out.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_LONG);
    out.visitVarInsn(Opcodes.ASTORE, numbers);
    Constants.pushInt(out, registerCount);
    out.visitTypeInsn(Opcodes.ANEWARRAY, Hierarchy.OBJECT_NAME);
    out.visitVarInsn(Opcodes.ASTORE, objects);
  }

  /** Copies a variable from its local to the arrays. */
  void save(MethodVisitor out, Locals locals, int variable) {
    Kind kind = pushPlace(out, variable);
    locals.load(out, variable);
    if (kind == Kind.FLOAT) {
      out.visitMethodInsn(
          Opcodes.INVOKESTATIC, "java/lang/Float", "floatToRawIntBits", "(F)I", false);
    } else if (kind == Kind.DOUBLE) {
      out.visitMethodInsn(
          Opcodes.INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J", false);
    }
    if (kind == Kind.INT || kind == Kind.FLOAT) {
      out.visitInsn(Opcodes.I2L);
    }
    out.visitInsn(kind == Kind.REFERENCE ? Opcodes.AASTORE : Opcodes.LASTORE);
  }

  /** Pushes a saved variable, which is known to hold {@code value}. */
  void fetch(MethodVisitor out, int variable, Value value) {
    if (value instanceof Value.Constant constant) {
      Constants.push(out, Kind.ofVariable(variable), constant.bits());
      return;
    }
    Kind kind = pushPlace(out, variable);
    out.visitInsn(kind == Kind.REFERENCE ? Opcodes.AALOAD : Opcodes.LALOAD);
    if (kind == Kind.INT || kind == Kind.FLOAT) {
      out.visitInsn(Opcodes.L2I);
    }
    if (kind == Kind.FLOAT) {
      out.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Float", "intBitsToFloat", "(I)F", false);
    } else if (kind == Kind.DOUBLE) {
      out.visitMethodInsn(
          Opcodes.INVOKESTATIC, "java/lang/Double", "longBitsToDouble", "(J)D", false);
    } else if (value instanceof Value.Reference reference) {
      out.visitTypeInsn(Opcodes.CHECKCAST, reference.type().getInternalName());
    }
  }

  private Kind pushPlace(MethodVisitor out, int variable) {
    Kind kind = Kind.ofVariable(variable);
    out.visitVarInsn(Opcodes.ALOAD, kind == Kind.REFERENCE ? objects : numbers);
    Constants.pushInt(out, kind == Kind.REFERENCE ? Kind.registerOf(variable) : variable);
    return kind;
  }
}
