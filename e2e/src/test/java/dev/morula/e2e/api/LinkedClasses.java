package dev.morula.e2e.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The classes of an image, each method reduced to what it calls. */
final class LinkedClasses {
  private static final String UNSUPPORTED = "dev/morula/runtime/link/Unsupported";

  /** A class. */
  record Type(String parent, List<String> interfaces, Map<Member, Body> methods) {}

  /** A method's code. */
  static final class Body {
    final Set<Member> calls = new LinkedHashSet<>();
    boolean isAbstract;
    boolean returns;

    /** Whether all that it can do is to fail by name. */
    boolean isUnserved() {
      return !returns && calls.size() == 1 && calls.iterator().next().owner().equals(UNSUPPORTED);
    }
  }

  private final Map<String, Type> types = new HashMap<>();
  private final Map<String, List<String>> children = new HashMap<>();

  LinkedClasses(List<Path> jars) throws IOException {
    for (Path jar : jars) {
      try (var zip = new ZipFile(jar.toFile())) {
        for (ZipEntry entry : zip.stream().filter(it -> it.getName().endsWith(".class")).toList()) {
          add(new ClassReader(zip.getInputStream(entry)));
        }
      }
    }
  }

  Type type(String name) {
    return types.get(name);
  }

  Body body(Member method) {
    Type type = types.get(method.owner());
    return type == null ? null : type.methods().get(method);
  }

  /** The declaration that a call means, or null if that is the JDK's. */
  Member resolve(Member call) {
    Type type = types.get(call.owner());
    if (type == null || type.methods().containsKey(call)) {
      return type == null ? null : call;
    }
    Member found = resolve(call.in(type.parent()));
    for (String implemented : type.interfaces()) {
      found = found != null ? found : resolve(call.in(implemented));
    }
    return found;
  }

  /** All that extend or implement a type. */
  Set<String> descendants(String name) {
    Set<String> all = new LinkedHashSet<>();
    for (String child : children.getOrDefault(name, List.of())) {
      all.add(child);
      all.addAll(descendants(child));
    }
    return all;
  }

  private void add(ClassReader reader) {
    String owner = reader.getClassName();
    var type = new Type(reader.getSuperName(), List.of(reader.getInterfaces()), new HashMap<>());
    types.put(owner, type);
    children.computeIfAbsent(type.parent(), _ -> new ArrayList<>()).add(owner);
    type.interfaces()
        .forEach(it -> children.computeIfAbsent(it, _ -> new ArrayList<>()).add(owner));
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            var body = new Body();
            body.isAbstract = (access & Opcodes.ACC_ABSTRACT) != 0;
            type.methods().put(new Member(owner, name, descriptor), body);
            return new Calls(body);
          }
        },
        ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
  }

  private static final class Calls extends MethodVisitor {
    private final Body body;

    Calls(Body body) {
      super(Opcodes.ASM9);
      this.body = body;
    }

    @Override
    public void visitInsn(int opcode) {
      body.returns |= opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean itf) {
      body.calls.add(new Member(owner.intern(), name.intern(), type.intern()));
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String type, Handle bootstrap, Object... args) {
      for (Object argument : args) {
        if (argument instanceof Handle lambda) {
          body.calls.add(new Member(lambda.getOwner(), lambda.getName(), lambda.getDesc()));
        }
      }
    }
  }
}
