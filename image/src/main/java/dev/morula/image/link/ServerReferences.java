package dev.morula.image.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Removes the app-side framework's few references to {@code com.android.server}. Feature flags
 * become their compiled-in values, and the manifest parser's two marker interfaces are merged into
 * their only subtypes.
 */
final class ServerReferences {
  private static final String PACKAGE = AndroidAll.SERVER + "pm/pkg/AndroidPackage";
  private static final String SPLIT = PACKAGE + "Split";
  private static final String PACKAGE_SUBTYPE =
      "com/android/internal/pm/parsing/pkg/AndroidPackageInternal";
  private static final String SPLIT_SUBTYPE = "com/android/internal/pm/pkg/AndroidPackageSplitImpl";

  static final Map<String, String> MERGED = Map.of(PACKAGE, PACKAGE_SUBTYPE, SPLIT, SPLIT_SUBTYPE);

  private final AndroidAll framework;
  private final List<MethodNode> flagMethods = new ArrayList<>();

  ServerReferences(AndroidAll framework) {
    this.framework = framework;
  }

  /** Prepares {@code type} for the renaming by {@link #MERGED}. */
  void apply(ClassNode type) {
    type.interfaces.remove(SPLIT);
    if (type.name.equals(PACKAGE_SUBTYPE)) {
      type.interfaces.remove(PACKAGE);
      for (MethodNode inherited : framework.read(PACKAGE).methods) {
        if (type.methods.stream()
            .noneMatch(own -> own.name.equals(inherited.name) && own.desc.equals(inherited.desc))) {
          type.methods.add(inherited);
        }
      }
    }
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode call) {
          if (call.owner.equals(SPLIT)) {
            call.setOpcode(Opcodes.INVOKEVIRTUAL);
            call.itf = false;
          } else if (isFlags(call.owner) && call.desc.equals("()Z")) {
            method.instructions.set(call, new InsnNode(flag(call.owner, call.name)));
          }
        } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
          inlineFlagReference(type, lambda);
        }
      }
    }
    type.methods.addAll(flagMethods);
    flagMethods.clear();
  }

  /** A method reference to a flag becomes one to a constant method of the class itself. */
  private void inlineFlagReference(ClassNode type, InvokeDynamicInsnNode lambda) {
    for (int i = 0; i < lambda.bsmArgs.length; i++) {
      if (lambda.bsmArgs[i] instanceof Handle handle && isFlags(handle.getOwner())) {
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        var constant = new MethodNode(access, "flag$" + flagMethods.size(), "()Z", null, null);
        constant.visitInsn(flag(handle.getOwner(), handle.getName()));
        Bodies.returnAs(constant, Type.BOOLEAN_TYPE);
        flagMethods.add(constant);
        lambda.bsmArgs[i] =
            new Handle(Opcodes.H_INVOKESTATIC, type.name, constant.name, "()Z", false);
      }
    }
  }

  private static boolean isFlags(String owner) {
    return owner.startsWith(AndroidAll.SERVER) && owner.endsWith("/Flags");
  }

  /** The instruction that pushes a flag's value. */
  private int flag(String owner, String name) {
    String values = owner.substring(0, owner.length() - "Flags".length()) + "FeatureFlagsImpl";
    for (MethodNode method : framework.read(values).methods) {
      if (method.name.equals(name)) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction.getOpcode() == Opcodes.ICONST_1) {
            return Opcodes.ICONST_1;
          }
        }
        return Opcodes.ICONST_0;
      }
    }
    throw new LinkException(values + " has no flag " + name);
  }
}
