package dev.morula.image.link;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Applies every rewrite to one class, the framework's or ours. */
final class ClassRewriter {
  private static final int CONSTANT_CLASS = 7;
  private static final int CONSTANT_METHOD = 10;

  private final AndroidAll framework;
  private final Declarations declarations;
  private final MethodReplacer replacer;
  private final SupportManifest manifest;
  private final Set<String> targets;
  private final Map<String, String> renames = new HashMap<>(ServerReferences.MERGED);
  private final Set<Method> shadowed = new HashSet<>();

  ClassRewriter(
      AndroidAll framework,
      Declarations declarations,
      NativeLibrary library,
      SupportManifest manifest) {
    this.manifest = manifest;
    this.framework = framework;
    this.declarations = declarations;
    replacer = new MethodReplacer(declarations, library, manifest);
    targets = declarations.targets();
    renames.putAll(declarations.standIns());
    for (String target : targets) {
      shadowed.addAll(replacer.shadowedNatives(framework.read(target)));
    }
  }

  byte[] rewriteFrameworkClass(byte[] classFile) {
    var reader = new ClassReader(classFile);
    if (!targets.contains(reader.getClassName())
        && !new String(classFile, StandardCharsets.ISO_8859_1).contains(AndroidAll.SERVER)
        && !refersToChange(reader)
        && !hasNative(reader)) {
      return classFile;
    }
    ClassNode type = AndroidAll.parse(classFile);
    redirectCalls(type);
    replacer.apply(type);
    declarations.counted().apply(type, manifest);
    Bridges.add(type, declarations.accessors(type.name));
    if (type.name.equals(OsConstants.NAME)) {
      OsConstants.fill(type);
    }
    return write(type);
  }

  byte[] rewriteOwnClass(byte[] classFile, Function<String, ClassNode> ownClasses) {
    ClassNode type = AndroidAll.parse(classFile);
    manifest.read(type);
    for (MethodNode method : type.methods) {
      Declarations.Accessor accessor = Declarations.accessor(type, method);
      if (accessor != null) {
        method.access &= ~Opcodes.ACC_NATIVE;
        Bodies.forward(type, method, accessor.bridge());
      }
    }
    if (Annotations.find(type.invisibleAnnotations, "Facade") != null) {
      new Facades(type, ownClasses).complete(framework, manifest);
    }
    return write(type);
  }

  private void redirectCalls(ClassNode type) {
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call) {
          var called = new Method(call.owner, call.name, call.desc);
          Method ours = declarations.jdkRedirects().get(called);
          if (ours != null) {
            call.setOpcode(Opcodes.INVOKESTATIC);
            call.owner = ours.owner();
            call.name = ours.name();
            call.desc = ours.descriptor();
            call.itf = false;
          } else if (shadowed.contains(called)) {
            call.name += MethodReplacer.SERVED;
          } else if (PathArguments.applyTo(type.name, called)) {
            PathArguments.mapBefore(call, method);
          }
        }
      }
    }
  }

  private byte[] write(ClassNode type) {
    new ServerReferences(framework).apply(type);
    var writer = new ClassWriter(0);
    type.accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, renames)));
    return writer.toByteArray();
  }

  /** Looks only at the constant pool: nine classes in ten need no rewriting. */
  private boolean refersToChange(ClassReader reader) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int i = 1; i < reader.getItemCount(); i++) {
      int item = reader.getItem(i);
      int tag = item == 0 ? 0 : reader.readByte(item - 1);
      if (tag == CONSTANT_CLASS) {
        if (renames.containsKey(reader.readUTF8(item, buffer))) {
          return true;
        }
      } else if (tag == CONSTANT_METHOD) {
        int nameAndType = reader.getItem(reader.readUnsignedShort(item + 2));
        var called =
            new Method(
                reader.readClass(item, buffer),
                reader.readUTF8(nameAndType, buffer),
                reader.readUTF8(nameAndType + 2, buffer));
        if (shadowed.contains(called)
            || declarations.jdkRedirects().containsKey(called)
            || PathArguments.applyTo(reader.getClassName(), called)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasNative(ClassReader reader) {
    var type = new ClassNode();
    reader.accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return type.methods.stream().anyMatch(method -> (method.access & Opcodes.ACC_NATIVE) != 0);
  }
}
