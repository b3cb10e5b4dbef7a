package dev.morula.dex;

import com.android.tools.smali.dexlib2.MethodHandleType;
import com.android.tools.smali.dexlib2.ValueType;
import com.android.tools.smali.dexlib2.iface.reference.FieldReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodHandleReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import com.android.tools.smali.dexlib2.iface.value.BooleanEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.ByteEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.CharEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.DoubleEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.EncodedValue;
import com.android.tools.smali.dexlib2.iface.value.FloatEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.IntEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.LongEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.MethodHandleEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.MethodTypeEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.ShortEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.StringEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.TypeEncodedValue;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Dex's constants, as ASM's objects and as code that pushes them. */
final class Constants {
  /** A char takes at most three of the 65,535 bytes that a JVM constant can have. */
  static final int MAX_STRING_LENGTH = 0xffff / 3;

  private static final String STRING = "java/lang/String";

  private Constants() {}

  static void push(MethodVisitor out, Kind kind, long bits) {
    switch (kind) {
      case INT -> pushInt(out, (int) bits);
      case FLOAT -> pushZeroOr(out, bits, Opcodes.FCONST_0, Float.intBitsToFloat((int) bits));
      case LONG -> pushZeroOr(out, bits, Opcodes.LCONST_0, bits);
      case DOUBLE -> pushZeroOr(out, bits, Opcodes.DCONST_0, Double.longBitsToDouble(bits));
      case REFERENCE -> out.visitInsn(Opcodes.ACONST_NULL);
    }
  }

  static void pushInt(MethodVisitor out, int value) {
    if (value >= -1 && value <= 5) {
      out.visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  /** Pushes one of ASM's constants, or a string that is too long to be one. */
  static void push(MethodVisitor out, Object constant) {
    if (!(constant instanceof String text) || fits(text)) {
      out.visitLdcInsn(constant);
      return;
    }
    out.visitLdcInsn("");
    for (int start = 0; start < text.length(); start += MAX_STRING_LENGTH) {
      out.visitLdcInsn(text.substring(start, Math.min(text.length(), start + MAX_STRING_LENGTH)));
      out.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, STRING, "concat", "(Ljava/lang/String;)Ljava/lang/String;", false);
    }
    out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, STRING, "intern", "()Ljava/lang/String;", false);
  }

  /** Whether a string can be one constant. */
  static boolean fits(String text) {
    return text.length() <= MAX_STRING_LENGTH
        || text.chars().map(c -> c > 0x7ff ? 3 : c > 0x7f || c == 0 ? 2 : 1).sum() <= 0xffff;
  }

  /** Pushes a class, which may be a primitive one. */
  static void pushClass(MethodVisitor out, Type type) {
    if (Kind.of(type) == Kind.REFERENCE && type.getSort() != Type.VOID) {
      out.visitLdcInsn(type);
    } else {
      out.visitLdcInsn(type.getClassName());
      out.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          "java/lang/Class",
          "forPrimitiveName",
          "(Ljava/lang/String;)Ljava/lang/Class;",
          false);
    }
  }

  /** ASM's form of a value that is neither null, an array, an enum nor an annotation. */
  static Object of(EncodedValue value, Hierarchy hierarchy) {
    return switch (value.getValueType()) {
      case ValueType.BOOLEAN -> ((BooleanEncodedValue) value).getValue();
      case ValueType.BYTE -> ((ByteEncodedValue) value).getValue();
      case ValueType.SHORT -> ((ShortEncodedValue) value).getValue();
      case ValueType.CHAR -> ((CharEncodedValue) value).getValue();
      case ValueType.INT -> ((IntEncodedValue) value).getValue();
      case ValueType.LONG -> ((LongEncodedValue) value).getValue();
      case ValueType.FLOAT -> ((FloatEncodedValue) value).getValue();
      case ValueType.DOUBLE -> ((DoubleEncodedValue) value).getValue();
      case ValueType.STRING -> ((StringEncodedValue) value).getValue();
      case ValueType.TYPE -> Type.getType(((TypeEncodedValue) value).getValue());
      case ValueType.METHOD_TYPE ->
          Type.getMethodType(Names.descriptorOf(((MethodTypeEncodedValue) value).getValue()));
      case ValueType.METHOD_HANDLE ->
          handleOf(((MethodHandleEncodedValue) value).getValue(), hierarchy);
      default ->
          throw new IllegalArgumentException(
              "a constant of type "
                  + ValueType.getValueTypeName(value.getValueType())
                  + " is not supported here");
    };
  }

  static Handle handleOf(MethodHandleReference handle, Hierarchy hierarchy) {
    int tag =
        switch (handle.getMethodHandleType()) {
          case MethodHandleType.STATIC_PUT -> Opcodes.H_PUTSTATIC;
          case MethodHandleType.STATIC_GET -> Opcodes.H_GETSTATIC;
          case MethodHandleType.INSTANCE_PUT -> Opcodes.H_PUTFIELD;
          case MethodHandleType.INSTANCE_GET -> Opcodes.H_GETFIELD;
          case MethodHandleType.INVOKE_STATIC -> Opcodes.H_INVOKESTATIC;
          case MethodHandleType.INVOKE_INSTANCE -> Opcodes.H_INVOKEVIRTUAL;
          case MethodHandleType.INVOKE_CONSTRUCTOR -> Opcodes.H_NEWINVOKESPECIAL;
          case MethodHandleType.INVOKE_DIRECT -> Opcodes.H_INVOKESPECIAL;
          default -> Opcodes.H_INVOKEINTERFACE;
        };
    if (handle.getMemberReference() instanceof FieldReference field) {
      return new Handle(
          tag, Names.of(field.getDefiningClass()), field.getName(), field.getType(), false);
    }
    MethodReference method = (MethodReference) handle.getMemberReference();
    String owner = Names.of(method.getDefiningClass());
    return new Handle(
        tag,
        owner,
        method.getName(),
        Names.descriptorOf(method),
        tag == Opcodes.H_INVOKEINTERFACE || hierarchy.isInterface(owner));
  }

  private static void pushZeroOr(MethodVisitor out, long bits, int zeroOpcode, Object value) {
    if (bits == 0) {
      out.visitInsn(zeroOpcode);
    } else {
      out.visitLdcInsn(value);
    }
  }
}
