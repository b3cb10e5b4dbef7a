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
          && !(node.registers[read.register()] instanceof Value.Constant)) {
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
