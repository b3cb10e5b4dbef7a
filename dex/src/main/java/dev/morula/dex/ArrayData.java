package dev.morula.dex;

import com.android.tools.smali.dexlib2.iface.instruction.formats.ArrayPayload;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * {@code fill-array-data}. Storing element by element takes up to eight bytes of code for each, so
 * a large table travels as string constants, and is copied from a buffer.
 */
final class ArrayData {
  private static final int MAX_SINGLE_STORES = 32;

  /** Whole elements of any width, that fit a constant even at two bytes for each byte. */
  private static final int CHUNK_BYTES = 32_760;

  private static final String BYTE_BUFFER = "java/nio/ByteBuffer";

  private ArrayData() {}

  /** Pops an array, and fills it. */
  static void write(MethodVisitor out, Type element, ArrayPayload payload) {
    List<Number> values = payload.getArrayElements();
    boolean inBulk = values.size() > MAX_SINGLE_STORES && element.getSort() != Type.BOOLEAN;
    // The last goes first, so that an array that is too short is left as it was.
    for (int i = values.size() - 1; i >= (inBulk ? values.size() - 1 : 0); i--) {
      out.visitInsn(Opcodes.DUP);
      Constants.pushInt(out, i);
      Constants.push(out, Kind.of(element), values.get(i).longValue());
      out.visitInsn(element.getOpcode(Opcodes.IASTORE));
    }
    int width = payload.getElementWidth();
    for (int start = 0; inBulk && start < values.size(); start += CHUNK_BYTES / width) {
      List<Number> chunk =
          values.subList(start, Math.min(values.size(), start + CHUNK_BYTES / width));
      out.visitInsn(Opcodes.DUP);
      String buffer = pushBuffer(out, element, bytesOf(chunk, width));
      out.visitInsn(Opcodes.SWAP);
      Constants.pushInt(out, start);
      Constants.pushInt(out, chunk.size());
      out.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL,
          buffer,
          "get",
          "([" + element.getDescriptor() + "II)L" + buffer + ";",
          false);
      out.visitInsn(Opcodes.POP);
    }
    out.visitInsn(Opcodes.POP);
  }

  /** Pushes a buffer of such elements, and returns the name of its class. */
  private static String pushBuffer(MethodVisitor out, Type element, String bytes) {
    out.visitLdcInsn(bytes);
    out.visitFieldInsn(
        Opcodes.GETSTATIC,
        "java/nio/charset/StandardCharsets",
        "ISO_8859_1",
        "Ljava/nio/charset/Charset;");
    out.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL,
        "java/lang/String",
        "getBytes",
        "(Ljava/nio/charset/Charset;)[B",
        false);
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC, BYTE_BUFFER, "wrap", "([B)L" + BYTE_BUFFER + ";", false);
    String primitive = element.getClassName();
    String simpleName =
        Character.toUpperCase(primitive.charAt(0)) + primitive.substring(1) + "Buffer";
    if (element.getSort() != Type.BYTE) {
      out.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL,
          BYTE_BUFFER,
          "as" + simpleName,
          "()Ljava/nio/" + simpleName + ";",
          false);
    }
    return "java/nio/" + simpleName;
  }

  /** Big-endian, a char for each byte. */
  private static String bytesOf(List<Number> values, int width) {
    StringBuilder bytes = new StringBuilder();
    for (Number value : values) {
      for (int shift = (width - 1) * Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
        bytes.append((char) ((value.longValue() >> shift) & 0xff));
      }
    }
    return bytes.toString();
  }
}
