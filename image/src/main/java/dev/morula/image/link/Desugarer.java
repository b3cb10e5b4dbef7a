package dev.morula.image.link;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces {@code invokedynamic} in our own classes with plain code, as D8 does in Android's. Every
 * process would otherwise link each site anew, which no cache of ours can hold.
 */
public final class Desugarer {
  private static final String LAMBDA = "$$Lambda$";

  private final ClassNode type;
  private final SortedMap<String, byte[]> classes = new TreeMap<>();
  private int sites;

  private Desugarer(ClassNode type) {
    this.type = type;
  }

  /** The entries that take the place of a jar's entry. */
  static Map<String, byte[]> desugar(String entry, byte[] content) {
    if (!Linker.isOwnClass(entry)) {
      return Map.of(entry, content);
    }
    var desugarer = new Desugarer(AndroidAll.parse(content));
    List.copyOf(desugarer.type.methods).forEach(desugarer::replaceSites);
    desugarer.add(desugarer.type);
    return desugarer.classes;
  }

  /** Writes a copy of a jar. */
  public static void copy(Path jar, Path target) throws IOException {
    try (var in = new ZipFile(jar.toFile());
        var out = new StoredZip(target)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        out.addAll(desugar(entry.getName(), in.getInputStream(entry).readAllBytes()));
      }
    }
  }

  private void add(ClassNode finished) {
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    finished.accept(writer);
    classes.put(finished.name + ".class", writer.toByteArray());
  }

  private void replaceSites(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof InvokeDynamicInsnNode site) {
        String bootstrap = site.bsm.getOwner() + "." + site.bsm.getName();
        MethodInsnNode call =
            switch (bootstrap) {
              case "java/lang/invoke/LambdaMetafactory.metafactory" -> lambda(site);
              case "java/lang/runtime/ObjectMethods.bootstrap" -> own(RecordMethods.of(site));
              case "java/lang/runtime/SwitchBootstraps.typeSwitch" -> own(typeSwitch(site));
              default -> null;
            };
        if (call != null) {
          method.instructions.set(site, call);
        }
      }
    }
  }

  /** Adds a static method to the class, which so has the site's rights, and calls it. */
  private @Nullable MethodInsnNode own(@Nullable MethodNode method) {
    if (method == null) {
      return null;
    }
    boolean isInterface = (type.access & ACC_INTERFACE) != 0;
    method.access = ACC_STATIC | ACC_SYNTHETIC | (isInterface ? ACC_PUBLIC : 0);
    method.name = "desugared$" + sites++;
    type.methods.add(method);
    return new MethodInsnNode(INVOKESTATIC, type.name, method.name, method.desc, isInterface);
  }

  private MethodInsnNode lambda(InvokeDynamicInsnNode site) {
    String name = type.name + LAMBDA + sites;
    add(LambdaClass.of(name, type.version, site, requireNonNull(own(LambdaClass.bodyOf(site)))));
    return new MethodInsnNode(INVOKESTATIC, name, LambdaClass.FACTORY, site.desc, false);
  }

  /** Gives the first case from the second argument on that fits. Null if a case is a constant. */
  private static @Nullable MethodNode typeSwitch(InvokeDynamicInsnNode site) {
    if (!Stream.of(site.bsmArgs).allMatch(Type.class::isInstance)) {
      return null;
    }
    var method = new MethodNode(ACC_STATIC, "", site.desc, null, null);
    var code = new GeneratorAdapter(method, ACC_STATIC, "", site.desc);
    Label next = code.newLabel();
    code.loadArg(0);
    code.ifNonNull(next);
    for (int index = 0; index <= site.bsmArgs.length; index++) {
      code.push(index - 1);
      code.returnValue();
      code.mark(next);
      method.visitFrame(F_SAME, 0, null, 0, null);
      if (index < site.bsmArgs.length) {
        next = code.newLabel();
        code.loadArg(1);
        code.push(index);
        code.ifICmp(GeneratorAdapter.GT, next);
        code.loadArg(0);
        code.instanceOf((Type) site.bsmArgs[index]);
        code.ifZCmp(GeneratorAdapter.EQ, next);
      }
    }
    code.push(site.bsmArgs.length);
    code.returnValue();
    return method;
  }
}
