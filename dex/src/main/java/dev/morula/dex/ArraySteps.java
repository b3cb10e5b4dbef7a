package dev.morula.dex;

import com.android.tools.smali.dexlib2.Opcode;
import com.android.tools.smali.dexlib2.iface.instruction.formats.ArrayPayload;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The instructions on arrays. Dex leaves it to the array's type to tell int from float. */
final class ArraySteps {
  private static final Type INT = Type.INT_TYPE;

  private ArraySteps() {}

  static Step create(Operands it) {
    Type type = it.type();
    return Step.builder().read(it.b(), INT).code(out -> allocate(out, type)).store(it.a(), type);
  }

  static Step createFilled(Operands it, int resultRegister) {
    Type type = it.type();
    Type element = storedAs(type);
    int[] registers = it.registers();
    Step.Builder step =
        Step.builder().push(Kind.INT, registers.length).code(out -> allocate(out, type));
    for (int i = 0; i < registers.length; i++) {
      step.op(Opcodes.DUP)
          .push(Kind.INT, i)
          .read(registers[i], element)
          .op(element.getOpcode(Opcodes.IASTORE));
    }
    return step.store(resultRegister, type);
  }

  static Step length(Operands it, Value array) {
    Step.Builder step = Step.builder().read(it.b(), Hierarchy.OBJECT);
    if (Value.isNull(array) || typeOf(array) != null) {
      return step.op(Opcodes.ARRAYLENGTH).store(it.a(), INT);
    }
    // ART learns a type from instance-of, and we do not.
    return step.code(
            out ->
                out.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    "java/lang/reflect/Array",
                    "getLength",
                    "(Ljava/lang/Object;)I",
                    false))
        .store(it.a(), INT);
  }

  /** {@code aget} and {@code aput}. */
  static Step element(Operands it, Value array) {
    if (Value.isNull(array)) {
      return nullPointer();
    }
    Type type = Objects.requireNonNullElseGet(typeOf(array), () -> impliedBy(it.opcode()));
    Type element = storedAs(type);
    Step.Builder step = Step.builder().read(it.b(), type).read(it.c(), INT);
    return it.is("aget")
        ? step.op(element.getOpcode(Opcodes.IALOAD)).store(it.a(), Hierarchy.componentOf(type))
        : step.read(it.a(), element).op(element.getOpcode(Opcodes.IASTORE)).done();
  }

  static Step fill(int register, Value array, ArrayPayload payload) {
    Type type = typeOf(array);
    if (type == null) {
      return nullPointer();
    }
    return Step.builder()
        .read(register, type)
        .code(out -> ArrayData.write(out, storedAs(type), payload))
        .done();
  }

  /** An array that is always null has no type, and nothing after the access runs. */
  private static Step nullPointer() {
    return Step.builder().op(Opcodes.ACONST_NULL).then(new Step.Throw());
  }

  private static @Nullable Type typeOf(Value array) {
    return array instanceof Value.Reference reference && reference.type().getSort() == Type.ARRAY
        ? reference.type()
        : null;
  }

  private static Type impliedBy(Opcode opcode) {
    return Type.getType(
        switch (opcode) {
          case AGET_OBJECT, APUT_OBJECT -> "[Ljava/lang/Object;";
          case AGET_BOOLEAN, APUT_BOOLEAN -> "[Z";
          case AGET_BYTE, APUT_BYTE -> "[B";
          case AGET_CHAR, APUT_CHAR -> "[C";
          case AGET_SHORT, APUT_SHORT -> "[S";
          case AGET_WIDE, APUT_WIDE -> "[J";
          default -> "[I";
        });
  }

  /** Storing a reference is checked when it runs, so the verifier takes any. */
  private static Type storedAs(Type array) {
    return Hierarchy.holdsReferences(array) ? Hierarchy.OBJECT : Hierarchy.componentOf(array);
  }

  private static void allocate(MethodVisitor out, Type array) {
    Type component = Hierarchy.componentOf(array);
    if (Kind.of(component) == Kind.REFERENCE) {
      out.visitTypeInsn(Opcodes.ANEWARRAY, component.getInternalName());
    } else {
      out.visitIntInsn(
          Opcodes.NEWARRAY, Opcodes.T_BOOLEAN + "ZCFDBSIJ".indexOf(component.getDescriptor()));
    }
  }
}
