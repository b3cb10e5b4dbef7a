package dev.morula.dex;

import com.android.tools.smali.dexlib2.Opcode;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Arithmetic, conversions and comparisons of numbers, whose mnemonics say all that they do. */
final class ArithmeticSteps {
  private static final Map<String, Type> TYPES =
      Map.of(
          "int",
          Type.INT_TYPE,
          "long",
          Type.LONG_TYPE,
          "float",
          Type.FLOAT_TYPE,
          "double",
          Type.DOUBLE_TYPE);

  private ArithmeticSteps() {}

  /** Takes mnemonics such as {@code add-int/2addr}, {@code neg-long} and {@code int-to-char}. */
  static Step lower(Operands it) {
    String[] words = it.opcode().name.replace('/', '-').split("-", -1);
    Type converted = TYPES.get(words[0]);
    if (converted != null) {
      // Both instruction sets list their conversions in the same order.
      int opcode = Opcodes.I2L + it.placesAfter(Opcode.INT_TO_LONG);
      return Step.builder()
          .read(it.b(), converted)
          .op(opcode)
          .store(it.a(), TYPES.getOrDefault(words[2], Type.INT_TYPE));
    }
    Type type = TYPES.get(words[1]);
    if (type == null) {
      throw new IllegalArgumentException(
          "control reaches " + it.opcode().name + ", which is no instruction");
    }
    Step.Builder step = Step.builder();
    return switch (words[0]) {
      case "neg" -> step.read(it.b(), type).op(type.getOpcode(Opcodes.INEG)).store(it.a(), type);
      case "not" ->
          step.read(it.b(), type)
              .push(Kind.of(type), -1)
              .op(type.getOpcode(Opcodes.IXOR))
              .store(it.a(), type);
      case "rsub" ->
          step.push(Kind.INT, it.literal()).read(it.b(), type).op(Opcodes.ISUB).store(it.a(), type);
      case "cmp", "cmpl", "cmpg" ->
          step.read(it.b(), type)
              .read(it.c(), type)
              .op(comparison(it.opcode()))
              .store(it.a(), Type.INT_TYPE);
      default -> binary(it, words[0], type);
    };
  }

  private static Step binary(Operands it, String operation, Type type) {
    Type right = operation.contains("sh") ? Type.INT_TYPE : type;
    Step.Builder step = Step.builder();
    switch (it.opcode().format) {
      case Format12x -> step.read(it.a(), type).read(it.b(), right);
      case Format23x -> step.read(it.b(), type).read(it.c(), right);
      default -> step.read(it.b(), type).push(Kind.INT, it.literal());
    }
    return step.op(type.getOpcode(intOpcode(operation))).store(it.a(), type);
  }

  private static int intOpcode(String operation) {
    return switch (operation) {
      case "add" -> Opcodes.IADD;
      case "sub" -> Opcodes.ISUB;
      case "mul" -> Opcodes.IMUL;
      case "div" -> Opcodes.IDIV;
      case "rem" -> Opcodes.IREM;
      case "and" -> Opcodes.IAND;
      case "or" -> Opcodes.IOR;
      case "xor" -> Opcodes.IXOR;
      case "shl" -> Opcodes.ISHL;
      case "shr" -> Opcodes.ISHR;
      case "ushr" -> Opcodes.IUSHR;
      default -> throw new IllegalArgumentException("unknown operation " + operation);
    };
  }

  private static int comparison(Opcode opcode) {
    return switch (opcode) {
      case CMPL_FLOAT -> Opcodes.FCMPL;
      case CMPG_FLOAT -> Opcodes.FCMPG;
      case CMPL_DOUBLE -> Opcodes.DCMPL;
      case CMPG_DOUBLE -> Opcodes.DCMPG;
      default -> Opcodes.LCMP;
    };
  }
}
