package dev.morula.dex;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a run of a method's nodes as JVM code. */
final class CodeWriter {
  /** How control leaves the run. */
  interface Exits {
    /** For a run that is the whole method. */
    Exits NONE =
        (out, node) -> {
          throw new IllegalStateException("Node " + node + " is outside the method");
        };

    /** Goes to a node outside the run. */
    void leave(MethodVisitor out, int node);

    /** Returns what is on the stack from the dex method. */
    default void returnValue(MethodVisitor out, Type type) {
      out.visitInsn(type.getOpcode(Opcodes.IRETURN));
    }
  }

  private static final int NOTHING = -1;

  private final MethodVisitor out;
  private final Owner owner;
  private final TypeFlow flow;
  private final Liveness liveness;
  private final Locals locals;
  private final Frames frames;
  private final TryRanges tries;
  private final int from;
  private final int to;
  private final BitSet targets = new BitSet();

  /** A variable whose value is still on the stack, in case the next step is its only reader. */
  private int unstored = NOTHING;

  private int line;

  CodeWriter(MethodVisitor out, MethodBody body, Locals locals, int from, int to) {
    this.out = out;
    this.owner = body.owner();
    this.flow = body.flow();
    this.liveness = body.liveness();
    this.locals = locals;
    this.frames = new Frames(out, flow, locals);
    this.tries = new TryRanges(out, liveness);
    this.from = from;
    this.to = to;
  }

  Label labelOf(int node) {
    return frames.labelOf(node);
  }

  /**
   * Writes the run. The caller's own code jumps to the {@code entries}, or falls into the first.
   */
  void write(Collection<Integer> entries, Exits exits) {
    entries.forEach(targets::set);
    findTargets();
    for (int id = reachedFrom(from); id < to; id = reachedFrom(id + 1)) {
      writeNode(id, exits);
    }
    for (TryRanges.Entry entry : tries.finish()) {
      writeHandlerEntry(entry);
    }
    for (int id = targets.nextSetBit(0); id >= 0; id = targets.nextSetBit(id + 1)) {
      if (id < from || id >= to) {
        out.visitLabel(labelOf(id));
        frames.write(id, liveness.before(id));
        exits.leave(out, id);
      }
    }
  }

  private int reachedFrom(int start) {
    int id = start;
    while (id < to && !flow.isReached(id)) {
      id++;
    }
    return id;
  }

  private boolean fallsThrough(int id) {
    return flow.next(id) < to && flow.next(id) == reachedFrom(id + 1);
  }

  private void findTargets() {
    for (int id = reachedFrom(from); id < to; id = reachedFrom(id + 1)) {
      TypeFlow.Node node = flow.node(id);
      boolean firstIsFallenInto =
          node.step.canContinue()
              && fallsThrough(id)
              && !(node.step.effect() instanceof Step.Switch);
      for (int i = firstIsFallenInto ? 1 : 0; i < node.successors.size(); i++) {
        targets.set(node.successors.get(i));
      }
      for (TypeFlow.Handler handler : node.handlers) {
        targets.set(handler.node());
      }
    }
  }

  private void writeNode(int id, Exits exits) {
    TypeFlow.Node node = flow.node(id);
    BitSet liveAfter = liveness.after(id);
    List<Step.Piece> pieces = Liveness.piecesOf(node.step, liveAfter);
    boolean firstIsOnStack = !targets.get(id) && takesUnstored(node, pieces, liveAfter);
    if (firstIsOnStack) {
      unstored = NOTHING;
    }
    begin(id);
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i) instanceof Step.Read read) {
        read(read, node.registers.get(read.register()), i == 0 && firstIsOnStack);
      } else {
        ((Step.Code) pieces.get(i)).writer().accept(out);
      }
    }
    writeEffect(id, node.step.effect(), liveAfter, exits);
    if (node.step.canContinue()
        && !fallsThrough(id)
        && !(node.step.effect() instanceof Step.Switch)) {
      storeUnstored();
      out.visitJumpInsn(Opcodes.GOTO, labelOf(flow.next(id)));
    }
  }

  private boolean takesUnstored(TypeFlow.Node node, List<Step.Piece> pieces, BitSet liveAfter) {
    if (unstored == NOTHING || pieces.isEmpty()) {
      return false;
    }
    for (int i = 0; i < pieces.size(); i++) {
      if ((pieces.get(i) instanceof Step.Read read && read.variable() == unstored) != (i == 0)) {
        return false;
      }
    }
    boolean readLater = liveAfter.get(unstored) && node.step.written() != Kind.registerOf(unstored);
    return !readLater && !liveness.inHandlers(node.handlers).get(unstored);
  }

  private void begin(int id) {
    storeUnstored();
    if (targets.get(id)) {
      tries.close();
      out.visitLabel(labelOf(id));
      frames.write(id, liveness.before(id));
      // Two frames cannot share an offset, and some steps write no code.
      if (mayWriteNothing(flow.node(id).step)) {
        out.visitInsn(Opcodes.NOP);
      }
    }
    int instruction = flow.instructionOf(id);
    if (flow.code().canThrow(instruction)) {
      tries.cover(flow.node(id).handlers);
      markLine(flow.code().lineAt(instruction));
    }
  }

  private static boolean mayWriteNothing(Step step) {
    Step.Effect effect = step.effect();
    return step.pieces().isEmpty()
        && (effect instanceof Step.Continue
            || effect instanceof Step.Move
            || effect instanceof Step.Assign);
  }

  private void markLine(int number) {
    if (number != line && number > 0 && number <= 0xffff) {
      Label here = new Label();
      out.visitLabel(here);
      out.visitLineNumber(number, here);
      line = number;
    }
  }

  private void read(Step.Read read, Value value, boolean isOnStack) {
    if (value instanceof Value.Constant constant) {
      if (!isOnStack) {
        locals.pushConstant(out, Kind.of(read.type()), constant.bits());
      }
      return;
    }
    if (!isOnStack) {
      locals.load(out, read.variable());
    }
    if (value instanceof Value.Reference reference
        && owner.hierarchy().needsCast(reference.type(), read.type(), owner.name())) {
      out.visitTypeInsn(Opcodes.CHECKCAST, read.type().getInternalName());
    }
  }

  private void writeEffect(int id, Step.Effect effect, BitSet liveAfter, Exits exits) {
    if (effect instanceof Step.Store store) {
      keep(Kind.of(store.type()), store.register(), liveAfter);
    } else if (effect instanceof Step.Move move) {
      for (Kind kind : Kind.ALL.reversed()) {
        if (liveAfter.get(kind.variable(move.register()))) {
          storeUnstored();
          keep(kind, move.register(), liveAfter);
        }
      }
    } else if (effect instanceof Step.Assign assign) {
      assign(assign, liveAfter);
    } else if (effect instanceof Step.Allocate allocate) {
      if (!targets.get(id)) {
        out.visitLabel(labelOf(id));
      }
      out.visitTypeInsn(Opcodes.NEW, allocate.type().getInternalName());
      keep(Kind.REFERENCE, allocate.register(), liveAfter);
    } else if (effect instanceof Step.Branch branch) {
      out.visitJumpInsn(branch.opcode(), labelOf(flow.nodeOf(branch.target(), id)));
    } else if (effect instanceof Step.Switch choice) {
      writeSwitch(id, choice.targets());
    } else if (effect instanceof Step.Return result) {
      exits.returnValue(out, result.type());
    } else if (effect instanceof Step.Throw) {
      out.visitInsn(Opcodes.ATHROW);
    }
  }

  private void assign(Step.Assign assign, BitSet liveAfter) {
    for (Kind kind : Kind.ALL) {
      if (liveAfter.get(kind.variable(assign.register()))) {
        storeUnstored();
        locals.pushConstant(out, kind, assign.bits());
        keep(kind, assign.register(), liveAfter);
      }
    }
  }

  /** Makes the value on the stack a register's, or drops it if nothing will read it. */
  private void keep(Kind kind, int register, BitSet liveAfter) {
    if (liveAfter.get(kind.variable(register))) {
      unstored = kind.variable(register);
    } else {
      out.visitInsn(kind.type.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
  }

  private void storeUnstored() {
    if (unstored != NOTHING) {
      tries.beforeStoring(unstored);
      locals.store(out, unstored);
      unstored = NOTHING;
    }
  }

  private void writeSwitch(int id, SortedMap<Integer, Integer> cases) {
    int[] keys = new int[cases.size()];
    Label[] labels = new Label[cases.size()];
    int count = 0;
    for (Map.Entry<Integer, Integer> each : cases.entrySet()) {
      keys[count] = each.getKey();
      labels[count++] = labelOf(flow.nodeOf(each.getValue(), id));
    }
    Label otherwise = labelOf(flow.next(id));
    if (count > 0 && (long) keys[count - 1] - keys[0] == count - 1) {
      out.visitTableSwitchInsn(keys[0], keys[count - 1], otherwise, labels);
    } else {
      out.visitLookupSwitchInsn(otherwise, keys, labels);
    }
  }

  private void writeHandlerEntry(TryRanges.Entry entry) {
    out.visitLabel(entry.label());
    BitSet live = liveness.inHandlers(List.of(new TypeFlow.Handler(entry.type(), entry.node())));
    frames.write(
        entry.node(),
        live,
        Objects.requireNonNullElse(entry.type(), Hierarchy.THROWABLE.getInternalName()));
    keep(Kind.REFERENCE, flow.code().resultRegister(), liveness.before(entry.node()));
    storeUnstored();
    out.visitJumpInsn(Opcodes.GOTO, labelOf(entry.node()));
  }
}
