package dev.morula.dex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Follows a method backward, and finds which variables will be read before they are written. A
 * register that holds a known constant is never read: the constant is pushed in its place.
 */
final class Liveness {
  private final TypeFlow flow;
  private final BitSet[] before;

  private Liveness(TypeFlow flow, BitSet[] before) {
    this.flow = flow;
    this.before = before;
  }

  Liveness(TypeFlow flow) {
    this.flow = flow;
    this.before = new BitSet[flow.size()];
    Arrays.fill(before, new BitSet());
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int id = flow.size() - 1; id >= 0; id--) {
        if (flow.isReached(id)) {
          BitSet live = compute(id);
          changed |= !live.equals(before[id]);
          before[id] = live;
        }
      }
    }
  }

  /** The variables that are live before a node. The caller must not change the set. */
  BitSet before(int id) {
    return before[id];
  }

  BitSet after(int id) {
    BitSet live = new BitSet();
    for (int successor : flow.node(id).successors) {
      live.or(before[successor]);
    }
    return live;
  }

  /** What some handlers need of the code that they cover. */
  BitSet inHandlers(List<TypeFlow.Handler> handlers) {
    BitSet live = new BitSet();
    for (TypeFlow.Handler handler : handlers) {
      live.or(before[handler.node()]);
    }
    live.clear(Kind.REFERENCE.variable(flow.code().resultRegister()));
    return live;
  }

  /**
   * The same for a run of nodes and for where it leads, but only of the registers that the run
   * uses. In the method's first run, the parameters count as used.
   */
  Liveness within(int from, int to) {
    BitSet used = new BitSet();
    BitSet nodes = new BitSet();
    use(used, flow.code().resultRegister());
    if (from == 0) {
      flow.parameters().forEach(parameter -> use(used, parameter.register()));
    }
    for (int id = from; id < to; id++) {
      if (flow.isReached(id)) {
        nodes.set(id);
        Cuts.edgesFrom(flow, id).forEach(nodes::set);
        Step step = flow.node(id).step;
        use(used, step.written());
        for (Step.Piece piece : piecesOf(step, after(id))) {
          if (piece instanceof Step.Read read) {
            use(used, read.register());
          }
        }
      }
    }
    BitSet[] narrowed = new BitSet[before.length];
    for (int id = nodes.nextSetBit(0); id >= 0; id = nodes.nextSetBit(id + 1)) {
      narrowed[id] = (BitSet) used.clone();
      narrowed[id].and(before[id]);
    }
    return new Liveness(flow, narrowed);
  }

  private static void use(BitSet used, int register) {
    if (register >= 0) {
      for (Kind kind : Kind.ALL) {
        used.set(kind.variable(register));
      }
    }
  }

  /** Clears all variables of a register. */
  static void forget(BitSet live, int register) {
    if (register >= 0) {
      for (Kind kind : Kind.ALL) {
        live.clear(kind.variable(register));
      }
    }
  }

  private BitSet compute(int id) {
    TypeFlow.Node node = flow.node(id);
    BitSet live = after(id);
    List<Step.Piece> pieces = piecesOf(node.step, live);
    forget(live, node.step.written());
    for (Step.Piece piece : pieces) {
      if (piece instanceof Step.Read read
          && !(node.registers.get(read.register()) instanceof Value.Constant)) {
        live.set(read.variable());
      }
    }
    if (!node.handlers.isEmpty()) {
      live.or(inHandlers(node.handlers));
    }
    return live;
  }

  /** A step's pieces. A move has none of its own: it reads whichever kinds are wanted after it. */
  static List<Step.Piece> piecesOf(Step step, BitSet liveAfter) {
    if (!(step.effect() instanceof Step.Move move)) {
      return step.pieces();
    }
    List<Step.Piece> reads = new ArrayList<>(1);
    for (Kind kind : Kind.ALL) {
      if (liveAfter.get(kind.variable(move.register()))) {
        reads.add(new Step.Read(move.source(), kind.type));
      }
    }
    return reads;
  }
}
