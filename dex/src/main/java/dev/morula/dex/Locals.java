package dev.morula.dex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Gives each variable of a method a JVM local, when it is first named. */
final class Locals {
  private final Map<Integer, Integer> slots = new HashMap<>();
  private final SortedMap<Integer, Object> fixed = new TreeMap<>();
  private final Map<String, Integer> constants = new HashMap<>();
  private int size;

  int slotOf(int variable) {
    Integer slot = slots.get(variable);
    if (slot == null) {
      slot = reserve(Kind.ofVariable(variable).type.getSize());
      slots.put(variable, slot);
    }
    return slot;
  }

  /** Takes slots that no variable will have. */
  int reserve(int count) {
    size += count;
    return size - count;
  }

  /** Takes a slot that holds one type of reference in every frame. */
  int reserveFixed(String type) {
    fixed.put(size, type);
    return reserve(1);
  }

  /**
   * Puts a number into a slot of its own, for {@link #pushConstant}, before any frame is written.
   */
  void hoist(MethodVisitor out, Kind kind, long bits) {
    boolean isImmediate = bits == 0 || (kind == Kind.INT && bits == (short) bits);
    if (!isImmediate && constants.putIfAbsent(kind.name() + bits, size) == null) {
      fixed.put(size, kind.frameType);
      Constants.push(out, kind, bits);
      out.visitVarInsn(kind.type.getOpcode(Opcodes.ISTORE), reserve(kind.type.getSize()));
    }
  }

  void pushConstant(MethodVisitor out, Kind kind, long bits) {
    Integer slot = constants.isEmpty() ? null : constants.get(kind.name() + bits);
    if (slot == null) {
      Constants.push(out, kind, bits);
    } else {
      out.visitVarInsn(kind.type.getOpcode(Opcodes.ILOAD), slot);
    }
  }

  void load(MethodVisitor out, int variable) {
    out.visitVarInsn(Kind.ofVariable(variable).type.getOpcode(Opcodes.ILOAD), slotOf(variable));
  }

  void store(MethodVisitor out, int variable) {
    out.visitVarInsn(Kind.ofVariable(variable).type.getOpcode(Opcodes.ISTORE), slotOf(variable));
  }

  /** Writes a frame with these types by slot, and the fixed ones. Any other slot is unusable. */
  void writeFrame(MethodVisitor out, Map<Integer, Object> types, Object... stack) {
    SortedMap<Integer, Object> all = new TreeMap<>(fixed);
    all.putAll(types);
    List<Object> locals = new ArrayList<>();
    int next = 0;
    for (Map.Entry<Integer, Object> local : all.entrySet()) {
      for (; next < local.getKey(); next++) {
        locals.add(Opcodes.TOP);
      }
      Object type = local.getValue();
      locals.add(type);
      next += type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE) ? 2 : 1;
    }
    out.visitFrame(Opcodes.F_NEW, locals.size(), locals.toArray(), stack.length, stack);
  }
}
