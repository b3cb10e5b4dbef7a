package dev.morula.image.link;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What {@code LambdaMetafactory} would make for a site. */
final class LambdaClass {
  /** The static method that takes the site's place. */
  static final String FACTORY = "create$";

  private static final String INSTANCE = "INSTANCE";

  private final ClassNode node = new ClassNode();
  private final Type self;
  private final Type[] captured;

  private LambdaClass(String name, Type[] captured) {
    this.self = Type.getObjectType(name);
    this.captured = captured;
  }

  /** The class, whose method calls {@code body}. */
  static ClassNode of(String name, int version, InvokeDynamicInsnNode site, MethodInsnNode body) {
    var lambda = new LambdaClass(name, Type.getArgumentTypes(site.desc));
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
    lambda.node.visit(version, access, name, null, "java/lang/Object", interfaces);
    lambda.writeConstructor();
    lambda.writeFactory(site.desc);
    GeneratorAdapter code = lambda.method(ACC_PUBLIC, site.name, site.bsmArgs[0].toString());
    for (int i = 0; i < lambda.captured.length; i++) {
      code.loadThis();
      code.getField(lambda.self, "f" + i, lambda.captured[i]);
    }
    code.loadArgs();
    body.accept(code);
    code.returnValue();
    return lambda.node;
  }

  /** A static method that takes the captured values and the interface's arguments. */
  static MethodNode bodyOf(InvokeDynamicInsnNode site) {
    Type[] captured = Type.getArgumentTypes(site.desc);
    var erased = (Type) site.bsmArgs[0];
    var target = (Handle) site.bsmArgs[1];
    Type[] passed = concat(captured, erased.getArgumentTypes());
    Type[] meant = concat(captured, ((Type) site.bsmArgs[2]).getArgumentTypes());
    Type owner = Type.getObjectType(target.getOwner());
    boolean creates = target.getTag() == H_NEWINVOKESPECIAL;
    Type[] receiver =
        creates || target.getTag() == H_INVOKESTATIC ? new Type[0] : new Type[] {owner};
    Type[] taken = concat(receiver, Type.getArgumentTypes(target.getDesc()));

    String descriptor = Type.getMethodDescriptor(erased.getReturnType(), passed);
    var method = new MethodNode(ACC_STATIC, "", descriptor, null, null);
    var code = new GeneratorAdapter(method, ACC_STATIC, "", descriptor);
    if (creates) {
      code.newInstance(owner);
      code.dup();
    }
    for (int i = 0; i < passed.length; i++) {
      code.loadArg(i);
      convert(code, passed[i], meant[i]);
      // A receiver is a subtype already, and its method's own class may be out of reach.
      if (i >= receiver.length) {
        convert(code, meant[i], taken[i]);
      }
    }
    int opcode =
        switch (target.getTag()) {
          case H_INVOKESTATIC -> INVOKESTATIC;
          case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
          case H_INVOKEINTERFACE -> INVOKEINTERFACE;
          default -> INVOKESPECIAL;
        };
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    // A method of no result may leave a value on the stack.
    if (erased.getReturnType().getSort() != Type.VOID) {
      Type result = creates ? owner : Type.getReturnType(target.getDesc());
      Type wanted = ((Type) site.bsmArgs[2]).getReturnType();
      convert(code, result, isPrimitive(result) ? wanted : erased.getReturnType());
    }
    code.returnValue();
    return method;
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      if (!from.equals(to)) {
        code.checkCast(to);
      }
    } else if (from.getInternalName().equals("java/lang/Character")) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static Type[] concat(Type[] first, Type[] second) {
    return Stream.concat(Stream.of(first), Stream.of(second)).toArray(Type[]::new);
  }

  private void writeConstructor() {
    GeneratorAdapter code = method(ACC_PRIVATE, "<init>", constructor());
    code.loadThis();
    code.visitMethodInsn(INVOKESPECIAL, node.superName, "<init>", "()V", false);
    for (int i = 0; i < captured.length; i++) {
      node.visitField(ACC_PRIVATE | ACC_FINAL, "f" + i, captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "f" + i, captured[i]);
    }
    code.returnValue();
  }

  /** A lambda that captures nothing is one object. */
  private void writeFactory(String descriptor) {
    GeneratorAdapter factory = method(ACC_STATIC, FACTORY, descriptor);
    if (captured.length > 0) {
      create(factory);
    } else {
      node.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, self.getDescriptor(), null, null);
      GeneratorAdapter initializer = method(ACC_STATIC, "<clinit>", "()V");
      create(initializer);
      initializer.putStatic(self, INSTANCE, self);
      initializer.returnValue();
      factory.getStatic(self, INSTANCE, self);
    }
    factory.returnValue();
  }

  private void create(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.visitMethodInsn(INVOKESPECIAL, node.name, "<init>", constructor(), false);
  }

  private String constructor() {
    return Type.getMethodDescriptor(Type.VOID_TYPE, captured);
  }

  private GeneratorAdapter method(int access, String name, String descriptor) {
    return new GeneratorAdapter(
        node.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
  }
}
