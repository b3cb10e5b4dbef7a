package dev.morula.dex;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The five kinds of value that the JVM keeps apart, and dex does not. */
enum Kind {
  INT(Type.INT_TYPE, Opcodes.INTEGER),
  FLOAT(Type.FLOAT_TYPE, Opcodes.FLOAT),
  LONG(Type.LONG_TYPE, Opcodes.LONG),
  DOUBLE(Type.DOUBLE_TYPE, Opcodes.DOUBLE),
  REFERENCE(Type.getObjectType("java/lang/Object"), Opcodes.NULL);

  static final List<Kind> ALL = List.of(values());

  @SuppressWarnings("ImmutableEnumChecker") // ASM's types are immutable.
  final Type type;

  /** How a stack map frame lists a constant of this kind. */
  final Integer frameType;

  Kind(Type type, Integer frameType) {
    this.type = type;
    this.frameType = frameType;
  }

  static Kind of(Type type) {
    return switch (type.getSort()) {
      case Type.FLOAT -> FLOAT;
      case Type.LONG -> LONG;
      case Type.DOUBLE -> DOUBLE;
      case Type.OBJECT, Type.ARRAY -> REFERENCE;
      default -> INT;
    };
  }

  /** A variable is a register as one kind. It is a number, so that sets of them are bit sets. */
  @SuppressWarnings("EnumOrdinal")
  int variable(int register) {
    return register * ALL.size() + ordinal();
  }

  static Kind ofVariable(int variable) {
    return ALL.get(variable % ALL.size());
  }

  static int registerOf(int variable) {
    return variable / ALL.size();
  }
}
