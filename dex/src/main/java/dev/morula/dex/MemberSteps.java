package dev.morula.dex;

import com.android.tools.smali.dexlib2.iface.instruction.DualReferenceInstruction;
import com.android.tools.smali.dexlib2.iface.reference.CallSiteReference;
import com.android.tools.smali.dexlib2.iface.reference.FieldReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodProtoReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Calls and field accesses. */
record MemberSteps(Owner owner, int resultRegister) {
  Step field(Operands it, Registers registers) {
    FieldReference field = (FieldReference) it.reference();
    String holder = Names.of(field.getDefiningClass());
    String name = field.getName();
    Type type = Type.getType(field.getType());
    boolean isStatic = it.is("s");
    Step.Builder step = Step.builder();
    if (!isStatic) {
      step.read(it.b(), receiverType(holder, name + ":" + type, registers.get(it.b())));
    }
    if (it.opcode().setsRegister()) {
      int opcode = isStatic ? Opcodes.GETSTATIC : Opcodes.GETFIELD;
      return step.code(out -> out.visitFieldInsn(opcode, holder, name, type.getDescriptor()))
          .store(it.a(), type);
    }
    int opcode = isStatic ? Opcodes.PUTSTATIC : Opcodes.PUTFIELD;
    return step.read(it.a(), type)
        .code(out -> out.visitFieldInsn(opcode, holder, name, type.getDescriptor()))
        .done();
  }

  Step call(Operands it, Registers registers) {
    int[] arguments = it.registers();
    if (it.is("invoke-custom")) {
      return dynamic((CallSiteReference) it.reference(), arguments);
    }
    MethodReference method = (MethodReference) it.reference();
    String descriptor =
        it.instruction() instanceof DualReferenceInstruction polymorphic
            ? Names.descriptorOf((MethodProtoReference) polymorphic.getReference2())
            : Names.descriptorOf(method);
    Callee callee = new Callee(Names.of(method.getDefiningClass()), method.getName(), descriptor);
    if (callee.name().equals(Names.CONSTRUCTOR)) {
      return construct(callee, arguments, registers.get(arguments[0]));
    }
    String redirect = it.is("invoke-super") ? null : redirectOf(callee);
    if (redirect != null) {
      return invoke(
          Opcodes.INVOKESTATIC,
          redirected(callee, redirect, it.is("invoke-static")),
          null,
          arguments);
    } else if (it.is("invoke-static")) {
      return invoke(Opcodes.INVOKESTATIC, callee, null, arguments);
    } else if (it.is("invoke-direct")) {
      return invoke(Opcodes.INVOKESPECIAL, callee, owner.type(), arguments);
    } else if (it.is("invoke-super")) {
      return invoke(
          Opcodes.INVOKESPECIAL,
          callee.in(directSupertypeFor(callee.holder())),
          owner.type(),
          arguments);
    } else if (it.is("invoke-interface") && !callee.holder().equals(Hierarchy.OBJECT_NAME)) {
      return invoke(
          Opcodes.INVOKEINTERFACE, callee, Type.getObjectType(callee.holder()), arguments);
    }
    return virtual(callee, arguments, registers.get(arguments[0]));
  }

  private record Callee(String holder, String name, String descriptor) {
    Callee in(String other) {
      return new Callee(other, name, descriptor);
    }
  }

  /** A call may name a subclass of the class whose method is redirected. */
  private @Nullable String redirectOf(Callee callee) {
    if (!owner.redirects().hasAny(callee.name(), callee.descriptor())) {
      return null;
    }
    String redirect =
        owner.redirects().targetOf(callee.holder(), callee.name(), callee.descriptor());
    if (redirect != null) {
      return redirect;
    }
    String parent =
        owner.hierarchy().inheritsFrom(callee.holder(), callee.name() + ":" + callee.descriptor());
    return parent == null ? null : redirectOf(callee.in(parent));
  }

  private Step virtual(Callee callee, int[] arguments, Value receiver) {
    // Object's clone is protected, and an array's is not.
    if (receiver instanceof Value.Reference array
        && array.type().getSort() == Type.ARRAY
        && callee.name().equals("clone")) {
      return invoke(
          Opcodes.INVOKEVIRTUAL,
          callee.in(array.type().getInternalName()),
          array.type(),
          arguments);
    }
    Type type = receiverType(callee.holder(), callee.name() + ":" + callee.descriptor(), receiver);
    return invoke(Opcodes.INVOKEVIRTUAL, callee, type, arguments);
  }

  private Step invoke(int opcode, Callee callee, @Nullable Type receiver, int[] arguments) {
    boolean inInterface =
        opcode == Opcodes.INVOKEINTERFACE
            || (opcode != Opcodes.INVOKEVIRTUAL && owner.hierarchy().isInterface(callee.holder()));
    return readArguments(receiver, callee.descriptor(), arguments)
        .code(
            out ->
                out.visitMethodInsn(
                    opcode, callee.holder(), callee.name(), callee.descriptor(), inInterface))
        .store(resultRegister, Type.getReturnType(callee.descriptor()));
  }

  private Step construct(Callee callee, int[] arguments, Value receiver) {
    if (!(receiver instanceof Value.Uninitialized object)) {
      throw new IllegalArgumentException(
          "a constructor of " + callee.holder() + " is called on no new object");
    }
    boolean isSuperCall =
        object.node() == Value.Uninitialized.THIS && !callee.holder().equals(owner.name());
    String through = isSuperCall ? owner.superName() : object.type().getInternalName();
    var constructor = new ForwardingConstructors.Target(callee.holder(), callee.descriptor());
    // A subclass is not finished: its own methods would run before its constructor has.
    String finisher =
        isSuperCall ? null : owner.redirects().finisherOf(callee.holder(), callee.descriptor());
    Step.Builder step = Step.builder().read(arguments[0], Hierarchy.OBJECT);
    if (finisher != null) {
      step.op(Opcodes.DUP);
    }
    Type[] types = Type.getArgumentTypes(callee.descriptor());
    for (int i = 0, next = 1; i < types.length; next += types[i++].getSize()) {
      step.read(arguments[next], types[i]);
      callIfAny(
          step,
          owner.redirects().filterOf(callee.holder(), i, types.length, types[i].getDescriptor()),
          Type.getMethodDescriptor(types[i], types[i]));
    }
    step.code(out -> owner.forwarders().call(out, through, constructor));
    callIfAny(step, finisher, "(Ljava/lang/Object;)V");
    return step.then(new Step.Initialize(arguments[0]));
  }

  private Step dynamic(CallSiteReference site, int[] arguments) {
    String descriptor = Names.descriptorOf(site.getMethodProto());
    Handle bootstrap = Constants.handleOf(site.getMethodHandle(), owner.hierarchy());
    Object[] extras =
        site.getExtraArguments().stream()
            .map(value -> Constants.of(value, owner.hierarchy()))
            .toArray();
    return readArguments(null, descriptor, arguments)
        .code(
            out -> out.visitInvokeDynamicInsn(site.getMethodName(), descriptor, bootstrap, extras))
        .store(resultRegister, Type.getReturnType(descriptor));
  }

  private static Step.Builder readArguments(
      @Nullable Type receiver, String descriptor, int[] registers) {

    Step.Builder step = Step.builder();
    int next = 0;
    if (receiver != null) {
      step.read(registers[next++], receiver);
    }

    for (Type type : Type.getArgumentTypes(descriptor)) {
      step.read(registers[next], type);

      next += type.getSize();
    }
    return step;
  }

  private static void callIfAny(Step.Builder step, @Nullable String target, String descriptor) {
    if (target != null) {
      Callee callee = redirected(new Callee("", "", descriptor), target, true);
      step.code(
          out ->
              out.visitMethodInsn(
                  Opcodes.INVOKESTATIC, callee.holder(), callee.name(), descriptor, false));
    }
  }

  private static Callee redirected(Callee callee, String target, boolean isStatic) {
    int dot = target.lastIndexOf('.');
    int own = target.indexOf('(');
    if (own >= 0) {
      return new Callee(
          target.substring(0, dot), target.substring(dot + 1, own), target.substring(own));
    }
    String receiver = isStatic ? "" : Type.getObjectType(callee.holder()).getDescriptor();
    return new Callee(
        target.substring(0, dot),
        target.substring(dot + 1),
        "(" + receiver + callee.descriptor().substring(1));
  }

  /** Dex may name any ancestor in a super call; the JVM wants a direct one. */
  private String directSupertypeFor(String ancestor) {
    if (owner.interfaces().contains(ancestor)) {
      return ancestor;
    }
    for (String each : owner.interfaces()) {
      if (owner.hierarchy().isSubinterface(each, ancestor)) {
        return each;
      }
    }
    return owner.superName();
  }

  /** The JVM lets a class use an inherited protected member only on objects of its own kind. */
  private Type receiverType(String holder, String member, Value receiver) {
    Hierarchy hierarchy = owner.hierarchy();
    if (receiver instanceof Value.Reference reference
        && hierarchy.isSubclass(owner.superName(), holder)
        && (hierarchy.isSubclass(reference.type().getInternalName(), owner.name())
            || hierarchy.isProtectedFrom(owner.name(), holder, member))) {
      return owner.type();
    }
    return Type.getObjectType(holder);
  }
}
