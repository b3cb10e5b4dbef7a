package dev.morula.dex;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The labels of a method's nodes, and the stack map frames that go with them. */
final class Frames {
  private final MethodVisitor out;
  private final TypeFlow flow;
  private final Locals locals;
  private final Map<Integer, Label> labels = new HashMap<>();

  Frames(MethodVisitor out, TypeFlow flow, Locals locals) {
    this.out = out;
    this.flow = flow;
    this.locals = locals;
  }

  Label labelOf(int node) {
    return labels.computeIfAbsent(node, _ -> new Label());
  }

  /** Writes a frame in which these variables have what they have before a node. */
  void write(int node, BitSet variables, Object... stack) {
    Registers registers = flow.node(node).registers;
    Map<Integer, Object> types = new HashMap<>();
    if (flow.isBeforeSuperCall(node)) {
      // Only by finding it in a local does the verifier know that the super call is still to come.
      types.put(0, Opcodes.UNINITIALIZED_THIS);
    }
    for (int each = variables.nextSetBit(0); each >= 0; each = variables.nextSetBit(each + 1)) {
      types.put(
          locals.slotOf(each), typeOf(Kind.ofVariable(each), registers.get(Kind.registerOf(each))));
    }
    locals.writeFrame(out, types, stack);
  }

  private Object typeOf(Kind kind, Value value) {
    if (kind != Kind.REFERENCE || Value.isNull(value)) {
      return kind.frameType;
    } else if (value instanceof Value.Reference reference) {
      return reference.type().getInternalName();
    } else if (value instanceof Value.Uninitialized object) {
      return object.node() == Value.Uninitialized.THIS
          ? Opcodes.UNINITIALIZED_THIS
          : labelOf(object.node());
    }
    // The dex is not valid, and the JVM will say so.
    return Opcodes.TOP;
  }
}
