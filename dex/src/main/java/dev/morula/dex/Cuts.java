package dev.morula.dex;

import com.android.tools.smali.dexlib2.Opcode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Finds where a method can be split. A lock or an unconstructed object cannot change methods. */
final class Cuts {
  private static final int NODES_IN_A_PART = 600;

  private Cuts() {}

  /** The first node of each part. What lies before the first stays in the method itself. */
  static NavigableSet<Integer> of(MethodBody body) {
    TypeFlow flow = body.flow();
    int[] locks = locksHeld(flow);
    BitSet forbidden = new BitSet();
    forbidden.set(0, flow.isConstructor() ? flow.code().size() : 1);
    for (int id = 0; id < flow.size(); id++) {
      for (int target : edgesFrom(flow, id)) {
        if (locks[target] > 0 || holdsUninitialized(body, target)) {
          forbidden.set(Math.min(id, target) + 1, Math.max(id, target) + 1);
        }
      }
    }
    NavigableSet<Integer> cuts = new TreeSet<>();
    for (int cut = forbidden.nextClearBit(0);
        cut < flow.size();
        cut = forbidden.nextClearBit(cut + NODES_IN_A_PART)) {
      cuts.add(cut);
    }
    return cuts;
  }

  /** The nodes that control can go to from a node, by an exception too. */
  static List<Integer> edgesFrom(TypeFlow flow, int id) {
    List<Integer> targets = new ArrayList<>();
    if (flow.isReached(id)) {
      targets.addAll(flow.node(id).successors);
      flow.node(id).handlers.forEach(handler -> targets.add(handler.node()));
    }
    return targets;
  }

  private static boolean holdsUninitialized(MethodBody body, int id) {
    Registers registers = body.flow().node(id).registers;
    return body.liveness().before(id).stream()
        .anyMatch(
            variable -> registers.get(Kind.registerOf(variable)) instanceof Value.Uninitialized);
  }

  private static int[] locksHeld(TypeFlow flow) {
    int[] locks = new int[flow.size()];
    BitSet seen = new BitSet();
    Deque<Integer> work = new ArrayDeque<>(List.of(0));
    while (!work.isEmpty()) {
      int id = work.remove();
      Opcode opcode = flow.code().at(flow.instructionOf(id)).getOpcode();
      int change = opcode == Opcode.MONITOR_ENTER ? 1 : opcode == Opcode.MONITOR_EXIT ? -1 : 0;
      for (int target : edgesFrom(flow, id)) {
        if (!seen.get(target)) {
          seen.set(target);
          locks[target] = locks[id] + (flow.node(id).successors.contains(target) ? change : 0);
          work.add(target);
        }
      }
    }
    return locks;
  }
}
