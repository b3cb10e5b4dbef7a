package dev.morula.dex;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Applies what {@link Redirects} says of creating objects: subclasses, and finishing touches. */
final class Substitution extends ClassVisitor {
  private static final int CLASS_CONSTANT = 7;

  private final Redirects redirects;

  /** A subclass is not finished: its own methods would run before its constructor has. */
  private String extended = "";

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
        if (!redirects.substituteFor(name).equals(name) || redirects.finisherOf(name) != null) {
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
    extended = superName;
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
        String finisher =
            method.equals("<init>") && type.equals("()V") && !owner.equals(extended)
                ? redirects.finisherOf(owner)
                : null;
        if (finisher != null) {
          super.visitInsn(Opcodes.DUP);
        }
        super.visitMethodInsn(opcode, holder, method, type, inInterface);
        if (finisher != null) {
          String[] target = finisher.split("\\.", 2);
          super.visitMethodInsn(
              Opcodes.INVOKESTATIC, target[0], target[1], "(Ljava/lang/Object;)V", false);
        }
      }

      @Override
      public void visitMaxs(int maxStack, int maxLocals) {
        super.visitMaxs(maxStack + 1, maxLocals);
      }
    };
  }
}
