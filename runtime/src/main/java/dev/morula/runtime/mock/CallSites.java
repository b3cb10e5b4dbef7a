package dev.morula.runtime.mock;

import static java.util.Objects.requireNonNull;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A static method can be called through a subclass's name. dexmaker mocks it for each class apart,
 * and so asks which name its caller used.
 */
final class CallSites {
  private static final Map<Class<?>, ClassNode> CODE = new ConcurrentHashMap<>();

  private CallSites() {}

  static String classNamedByCaller() {
    List<StackFrame> frames =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(all -> all.filter(frame -> !isMockingCode(frame)).toList());
    StackFrame called = frames.getFirst();
    // A call of the real method, by reflection, lies above the first call.
    StackFrame caller =
        frames.stream()
            .filter(
                frame ->
                    frame.getDeclaringClass() != called.getDeclaringClass()
                        || !frame.getMethodName().equals(called.getMethodName()))
            .findFirst()
            .orElse(called);
    for (MethodNode method : codeOf(caller.getDeclaringClass()).methods) {
      int line = -1;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          line = number.line;
        } else if (instruction instanceof MethodInsnNode call
            && line == caller.getLineNumber()
            && method.name.equals(caller.getMethodName())
            && call.getOpcode() == Opcodes.INVOKESTATIC
            && call.name.equals(called.getMethodName())) {
          return call.owner.replace('/', '.');
        }
      }
    }
    return called.getClassName();
  }

  private static boolean isMockingCode(StackFrame frame) {
    return Stream.of(
            "dev.morula.runtime.mock.", Mocks.ENTRY, "com.android.dx.mockito.", "org.mockito.")
        .anyMatch(frame.getClassName()::startsWith);
  }

  private static ClassNode codeOf(Class<?> caller) {
    if (!CODE.containsKey(caller)) {
      Retransformer.apply(
          new Class<?>[] {caller},
          (type, code) -> {
            var node = new ClassNode();
            new ClassReader(code).accept(node, 0);
            CODE.put(type, node);
            return MockAgents.transform(type, code);
          });
    }
    return requireNonNull(CODE.get(caller));
  }
}
