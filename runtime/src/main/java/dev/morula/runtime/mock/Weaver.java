package dev.morula.runtime.mock;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AdviceAdapter;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Puts the calls to {@link Hooks} into a class. A method begins with:
 *
 * <pre>{@code
 * Function call = hooks.apply(site, this);
 * if (call != null && (result = call.apply(arguments)) != hooks) return result;
 * }</pre>
 */
final class Weaver extends ClassVisitor {
  /** What a library asks for in one class. Its id names its dispatcher. */
  record Request(
      Library library, String id, boolean instances, boolean statics, boolean constructors) {}

  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type FUNCTION = Type.getType(Function.class);
  private static final Type HOOKS = Type.getType(BiFunction.class);

  private final Request request;
  private String owner = "";

  private Weaver(ClassVisitor out, Request request) {
    super(Opcodes.ASM9, out);
    this.request = request;
  }

  static byte[] weave(byte[] classFile, Request request) {
    var reader = new ClassReader(classFile);
    var writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    reader.accept(new Weaver(writer, request), ClassReader.EXPAND_FRAMES);
    return writer.toByteArray();
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String parent,
      String[] interfaces) {
    owner = name;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    MethodVisitor out = super.visitMethod(access, name, descriptor, signature, exceptions);
    boolean isStatic = (access & Opcodes.ACC_STATIC) != 0;
    String description =
        Stream.of(Type.getArgumentTypes(descriptor))
            .map(Type::getClassName)
            .collect(Collectors.joining(",", owner.replace('/', '.') + "#" + name + "(", ")"));
    if (name.equals("<init>")) {
      return request.constructors() && (access & Opcodes.ACC_SYNTHETIC) == 0
          ? new AtEnd(
              out, access, descriptor, Hooks.site(request, Hooks.Kind.CONSTRUCTOR, description))
          : out;
    } else if (!(isStatic ? request.statics() : request.instances())
        || !request.library().hooks(owner, access, name)) {
      return out;
    }
    Hooks.Kind kind =
        isStatic
            ? Hooks.Kind.STATIC
            : switch (name + descriptor) {
              case "equals(Ljava/lang/Object;)Z" -> Hooks.Kind.EQUALS;
              case "hashCode()I" -> Hooks.Kind.HASH_CODE;
              default -> Hooks.Kind.INSTANCE;
            };
    String site = Hooks.site(request, kind, description);
    return new MethodVisitor(api, out) {
      @Override
      public void visitCode() {
        super.visitCode();
        writeStart(new GeneratorAdapter(out, access, name, descriptor), isStatic, site);
      }
    };
  }

  private void writeStart(GeneratorAdapter code, boolean isStatic, String site) {
    Label original = code.newLabel();
    askHooks(code, isStatic, site);
    code.dup();
    code.ifNull(original);
    code.loadArgArray();
    code.invokeInterface(FUNCTION, Method.getMethod("Object apply(Object)"));
    code.dup();
    code.getStatic(Hooks.HOLDER, Hooks.FIELD, HOOKS);
    code.ifCmp(OBJECT, GeneratorAdapter.EQ, original);
    if (code.getReturnType().getSort() != Type.VOID) {
      code.unbox(code.getReturnType());
    }
    code.returnValue();
    code.mark(original);
    Object[] locals =
        Stream.concat(
                isStatic ? Stream.empty() : Stream.of(owner),
                Stream.of(code.getArgumentTypes()).map(Weaver::inFrame))
            .toArray();
    code.getDelegate()
        .visitFrame(
            Opcodes.F_NEW, locals.length, locals, 1, new Object[] {OBJECT.getInternalName()});
    code.pop();
  }

  private static void askHooks(GeneratorAdapter code, boolean isStatic, String site) {
    code.getStatic(Hooks.HOLDER, Hooks.FIELD, HOOKS);
    code.push(site);
    if (isStatic) {
      code.push((String) null);
    } else {
      code.loadThis();
    }
    code.invokeInterface(HOOKS, Method.getMethod("Object apply(Object, Object)"));
  }

  private static Object inFrame(Type type) {
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> type.getInternalName();
      case Type.LONG -> Opcodes.LONG;
      case Type.FLOAT -> Opcodes.FLOAT;
      case Type.DOUBLE -> Opcodes.DOUBLE;
      default -> Opcodes.INTEGER;
    };
  }

  /** A constructor tells of its object at its end, when its own locals may have been used again. */
  private static final class AtEnd extends AdviceAdapter {
    private final String site;
    private int arguments;
    private int call;

    AtEnd(MethodVisitor out, int access, String descriptor, String site) {
      super(Opcodes.ASM9, out, access, "<init>", descriptor);
      this.site = site;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      arguments = newLocal(OBJECT);
      loadArgArray();
      storeLocal(arguments);
      call = newLocal(OBJECT);
      push((String) null);
      storeLocal(call);
    }

    @Override
    protected void onMethodEnter() {
      askHooks(this, false, site);
      storeLocal(call);
    }

    @Override
    protected void onMethodExit(int opcode) {
      if (opcode == Opcodes.RETURN) {
        loadLocal(call);
        loadLocal(arguments);
        invokeInterface(FUNCTION, Method.getMethod("Object apply(Object)"));
        pop();
      }
    }
  }
}
