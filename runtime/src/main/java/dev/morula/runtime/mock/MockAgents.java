package dev.morula.runtime.mock;

import static java.util.Objects.requireNonNullElse;

import dev.morula.runtime.link.Unsupported;
import dev.morula.runtime.loader.BootClassLoader;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The native methods of the libraries' agents. */
public final class MockAgents {
  private static final Set<Object> AGENTS = new CopyOnWriteArraySet<>();

  /** What the libraries ask for in the class that is being transformed. */
  private static final List<Weaver.Request> ASKED = new ArrayList<>();

  private MockAgents() {}

  /** ART takes a path and options. The libraries may give a copy of theirs under another name. */
  public static void attach(String agent) throws IOException {
    if (!agent.matches(
        ".*((mockk|dexmaker|static)jvmtiagent|org\\.mockito\\.android\\.agent)[^/]*")) {
      throw Unsupported.of("the JVMTI agent " + agent.substring(agent.lastIndexOf('/') + 1));
    }
    Retransformer.start();
  }

  /** Gives each native method of a library's class a body that ends in {@link #serve}. */
  public static byte[] adapt(byte[] classFile) {
    var node = new ClassNode();
    new ClassReader(classFile).accept(node, 0);
    for (MethodNode method : node.methods) {
      if ((method.access & Opcodes.ACC_NATIVE) != 0) {
        method.access &= ~Opcodes.ACC_NATIVE;
        var code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        code.push(method.name);
        if ((method.access & Opcodes.ACC_STATIC) != 0) {
          code.push(Type.getObjectType(node.name));
        } else {
          code.loadThis();
        }
        code.loadArgArray();
        code.invokeStatic(
            Type.getObjectType(Mocks.ENTRY.replace('.', '/')),
            org.objectweb.asm.commons.Method.getMethod("Object serve(String, Object, Object[])"));
        if (code.getReturnType().getSort() != Type.VOID) {
          code.unbox(code.getReturnType());
        }
        code.returnValue();
      }
    }
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    node.accept(writer);
    return writer.toByteArray();
  }

  /** Runs a native method of {@code self}. */
  public static @Nullable Object serve(String method, Object self, Object[] arguments)
      throws IOException {
    switch (method) {
      case "nativeRegisterTransformerHook" -> AGENTS.add(self);
      case "nativeUnregisterTransformerHook" -> AGENTS.remove(self);
      case "nativeAppendToBootstrapClassLoaderSearch" ->
          BootClassLoader.append(Path.of((String) arguments[0]));
      case "nativeRetransformClasses" ->
          Retransformer.apply((Class<?>[]) arguments[0], MockAgents::transform);
      case "nativeRedefine" -> {
        Weaver.Request request = requestOf(self, arguments);
        ASKED.add(request);
        return Weaver.weave((byte[]) arguments[1], request);
      }
      case "nativeGetCalledClassName" -> {
        return CallSites.classNamedByCaller();
      }
      default -> throw Unsupported.of("the native method " + method + " of a mocking library");
    }
    return null;
  }

  private static Weaver.Request requestOf(Object transformer, Object[] arguments) {
    String id = (String) arguments[0];
    Library library = Library.of(transformer);
    if (library == Library.MOCKK) {
      return new Weaver.Request(
          library, id, (Boolean) arguments[2], (Boolean) arguments[3], (Boolean) arguments[4]);
    }
    boolean statics = transformer.getClass().getSimpleName().startsWith("Static");
    return new Weaver.Request(library, id, !statics, statics, false);
  }

  /** Each agent's Java decides, and hands the bytes, which it does not read, to nativeRedefine. */
  static byte[] transform(Class<?> type, byte[] original) {
    ASKED.clear();
    byte[] code = original;
    for (Object agent : AGENTS) {
      if ((Boolean) call(agent, "shouldTransform", type)) {
        code =
            (byte[])
                call(
                    agent,
                    "runTransformers",
                    type.getClassLoader(),
                    type.getName().replace('.', '/'),
                    type,
                    null,
                    code);
      }
    }
    Hooks.setWoven(type, ASKED.stream().anyMatch(Weaver.Request::instances));
    Mocks.setStaticsMocked(type, ASKED.stream().anyMatch(Weaver.Request::statics));
    return code;
  }

  /** Whether a library has made a mock or a spy of this object. */
  public static boolean isMock(Object object) {
    return Hooks.isMock(object);
  }

  private static Object call(Object agent, String name, @Nullable Object... arguments) {
    Method method =
        Stream.of(agent.getClass().getMethods())
            .filter(it -> it.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    try {
      return method.invoke(agent, arguments);
    } catch (ReflectiveOperationException e) {
      throw Dispatcher.rethrow(requireNonNullElse(e.getCause(), e));
    }
  }
}
