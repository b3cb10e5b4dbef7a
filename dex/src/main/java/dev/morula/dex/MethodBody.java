package dev.morula.dex;

import com.android.tools.smali.dexlib2.iface.Method;
import com.android.tools.smali.dexlib2.iface.MethodImplementation;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A method's code, analysed and ready to be written. */
record MethodBody(Owner owner, TypeFlow flow, Liveness liveness) {
  static MethodBody of(Owner owner, Method method, MethodImplementation code) {
    TypeFlow flow = new TypeFlow(owner, method, new DexCode(code, owner.hierarchy()));
    return new MethodBody(owner, flow, new Liveness(flow));
  }

  /** The body as a part of a split method sees it. */
  MethodBody within(int from, int to) {
    return new MethodBody(owner, flow, liveness.within(from, to));
  }

  /**
   * Writes what comes before the first node, and returns the locals, with the parameters in them.
   */
  Locals enter(MethodVisitor out) {
    Locals locals = new Locals();
    List<TypeFlow.Parameter> parameters = flow.parameters();
    if (flow.isConstructor()) {
      // Dex may reuse the register of 'this', but Frames needs it to stay in slot 0.
      locals.reserve(1);
    }
    for (TypeFlow.Parameter parameter :
        parameters.subList(flow.isConstructor() ? 1 : 0, parameters.size())) {
      locals.slotOf(Kind.of(parameter.type()).variable(parameter.register()));
    }
    if (flow.isConstructor()) {
      out.visitVarInsn(Opcodes.ALOAD, 0);
      locals.store(out, Kind.REFERENCE.variable(parameters.getFirst().register()));
    }
    return locals;
  }

  /** Writes all of it as one JVM method. */
  void write(MethodVisitor out) {
    Locals locals = enter(out);
    if (flow.code().takesLocks()) {
      hoistConstants(out, locals);
    }
    new CodeWriter(out, this, locals, 0, flow.size()).write(List.of(), CodeWriter.Exits.NONE);
  }

  /**
   * HotSpot takes {@code ldc} for an instruction that can throw, and compiles no method that has
   * one under a lock with no handler around it. Dex has no handlers there, so numbers are loaded
   * first.
   */
  private void hoistConstants(MethodVisitor out, Locals locals) {
    for (int id = 0; id < flow.size(); id++) {
      if (!flow.isReached(id)) {
        continue;
      }
      TypeFlow.Node node = flow.node(id);
      BitSet liveAfter = liveness.after(id);
      for (Step.Piece piece : Liveness.piecesOf(node.step, liveAfter)) {
        if (piece instanceof Step.Read read
            && node.registers.get(read.register()) instanceof Value.Constant constant) {
          locals.hoist(out, Kind.of(read.type()), constant.bits());
        }
      }
      for (Kind kind : Kind.ALL) {
        if (node.step.effect() instanceof Step.Assign assign
            && liveAfter.get(kind.variable(assign.register()))) {
          locals.hoist(out, kind, assign.bits());
        }
      }
    }
  }
}
