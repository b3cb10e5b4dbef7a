package dev.morula.dex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The constructors that R8 has inlined away. On ART, a new object may be handed straight to the
 * constructor of any ancestor; on the JVM, each class in between must pass it up. So each of those
 * gets a synthetic constructor, told apart from real ones by two more parameters.
 */
final class ForwardingConstructors {
  /** A constructor, as dex code names it. */
  record Target(String holder, String descriptor) {
    /** The same call, as the superclass of {@code name} receives it. */
    Target above(String name, String superName) {
      return holder.equals(name) ? new Target(superName, descriptor) : this;
    }

    private String forwarderDescriptor() {
      return descriptor.substring(0, descriptor.length() - ")V".length())
          + "L"
          + holder
          + ";Ljava/lang/Void;)V";
    }
  }

  private static final String SEPARATOR = "\t";

  private final Map<String, Map<String, Target>> byClass = new TreeMap<>();

  static ForwardingConstructors decode(byte[] encoded) {
    ForwardingConstructors all = new ForwardingConstructors();
    String[] words = new String(encoded, UTF_8).split(SEPARATOR, -1);
    for (int i = 1; i < words.length; i += 3) {
      all.add(words[i], new Target(words[i + 1], words[i + 2]));
    }
    return all;
  }

  byte[] encode() {
    StringJoiner words = new StringJoiner(SEPARATOR).add("forwarders");
    for (String name : byClass.keySet()) {
      for (Target target : of(name).values()) {
        words.add(name).add(target.holder()).add(target.descriptor());
      }
    }
    return words.toString().getBytes(UTF_8);
  }

  /** Returns whether it is new. */
  boolean add(String name, Target target) {
    return byClass
            .computeIfAbsent(name, _ -> new TreeMap<>())
            .put(target.forwarderDescriptor(), target)
        == null;
  }

  /** Calls a constructor, whose arguments are on the stack, on an object of class {@code name}. */
  void call(MethodVisitor out, String name, Target target) {
    if (of(name).containsKey(target.forwarderDescriptor())) {
      out.visitInsn(Opcodes.ACONST_NULL);
      out.visitInsn(Opcodes.ACONST_NULL);
      out.visitMethodInsn(
          Opcodes.INVOKESPECIAL, name, Names.CONSTRUCTOR, target.forwarderDescriptor(), false);
    } else {
      out.visitMethodInsn(
          Opcodes.INVOKESPECIAL, target.holder(), Names.CONSTRUCTOR, target.descriptor(), false);
    }
  }

  /** Adds those of one class. */
  void write(ClassVisitor type, String name, String superName) {
    for (Target target : of(name).values()) {
      MethodVisitor out =
          type.visitMethod(
              Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC,
              Names.CONSTRUCTOR,
              target.forwarderDescriptor(),
              null,
              null);
      out.visitCode();
      out.visitVarInsn(Opcodes.ALOAD, 0);
      int slot = 1;
      for (Type argument : Type.getArgumentTypes(target.descriptor())) {
        out.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slot);
        slot += argument.getSize();
      }
      call(out, superName, target.above(name, superName));
      out.visitInsn(Opcodes.RETURN);
      out.visitMaxs(0, 0);
      out.visitEnd();
    }
  }

  private Map<String, Target> of(String name) {
    return byClass.getOrDefault(name, Map.of());
  }
}
