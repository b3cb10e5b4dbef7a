package dev.morula.dex;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Creates and extends the subclasses that {@link Redirects} names. */
final class Substitution extends ClassVisitor {
  private static final int CLASS_CONSTANT = 7;

  private final Redirects redirects;

  private Substitution(ClassVisitor out, Redirects redirects) {
    super(Opcodes.ASM9, out);
    this.redirects = redirects;
  }

  static byte[] applyTo(byte[] classFile, Redirects redirects) {
    var reader = new ClassReader(classFile);
    if (!namesAny(reader, redirects)) {
      return classFile;
    }
    var writer = new ClassWriter(0);
    reader.accept(new Substitution(writer, redirects), 0);
    return writer.toByteArray();
  }

  private static boolean namesAny(ClassReader reader, Redirects redirects) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int i = 1; i < reader.getItemCount(); i++) {
      int offset = reader.getItem(i);
      if (offset > 0 && reader.readByte(offset - 1) == CLASS_CONSTANT) {
        String name = reader.readUTF8(offset, buffer);
        if (!redirects.substituteFor(name).equals(name)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      String superName,
      String[] interfaces) {

    super.visit(version, access, name, signature, redirects.substituteFor(superName), interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitTypeInsn(int opcode, String type) {
        super.visitTypeInsn(opcode, opcode == Opcodes.NEW ? redirects.substituteFor(type) : type);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String method, String type, boolean inInterface) {
        String holder = opcode == Opcodes.INVOKESPECIAL ? redirects.substituteFor(owner) : owner;
        super.visitMethodInsn(opcode, holder, method, type, inInterface);
      }
    };
  }
}
