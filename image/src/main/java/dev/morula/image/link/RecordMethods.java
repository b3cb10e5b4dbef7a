package dev.morula.image.link;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's {@code equals} and {@code hashCode}, with the results that the JDK's have. */
final class RecordMethods {
  private static final String OBJECT = "Ljava/lang/Object;";

  private RecordMethods() {}

  /** The static method for a site of {@code ObjectMethods}. Null for {@code toString}. */
  static @Nullable MethodNode of(InvokeDynamicInsnNode site) {
    if (site.name.equals("toString")) {
      return null;
    }
    var method = new MethodNode(ACC_STATIC, "", site.desc, null, null);
    var code = new GeneratorAdapter(method, ACC_STATIC, "", site.desc);
    var self = (Type) site.bsmArgs[0];
    List<Handle> fields = Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    if (site.name.equals("equals")) {
      Label differs = code.newLabel();
      compare(code, self, fields, differs);
      code.mark(differs);
      method.visitFrame(F_SAME, 0, null, 0, null);
      code.push(false);
    } else {
      hash(code, self, fields);
    }
    code.returnValue();
    return method;
  }

  private static void compare(
      GeneratorAdapter code, Type self, List<Handle> fields, Label differs) {
    code.loadArg(1);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle field : fields) {
      load(code, 0, self, field);
      load(code, 1, self, field);
      code.visitMethodInsn(
          INVOKESTATIC, "java/util/Objects", "equals", "(" + OBJECT + OBJECT + ")Z", false);
      code.ifZCmp(GeneratorAdapter.EQ, differs);
    }
    code.push(true);
    code.returnValue();
  }

  private static void hash(GeneratorAdapter code, Type self, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      load(code, 0, self, field);
      code.visitMethodInsn(
          INVOKESTATIC, "java/util/Objects", "hashCode", "(" + OBJECT + ")I", false);
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
  }

  /** Boxed, since a box compares and hashes its value as a record does. */
  private static void load(GeneratorAdapter code, int argument, Type self, Handle field) {
    code.loadArg(argument);
    code.checkCast(self);
    code.getField(self, field.getName(), Type.getType(field.getDesc()));
    code.valueOf(Type.getType(field.getDesc()));
  }
}
