package dev.morula.dex;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * One dex instruction in the JVM's terms: pieces that work on the operand stack, then an effect on
 * the registers or on control.
 */
record Step(List<Piece> pieces, Effect effect) {
  /** Something that works on the operand stack. */
  sealed interface Piece {}

  /** Pushes a register, as a type that the verifier will accept for {@code type}. */
  record Read(int register, Type type) implements Piece {
    int variable() {
      return Kind.of(type).variable(register);
    }
  }

  record Code(Consumer<MethodVisitor> writer) implements Piece {}

  /** What happens last. Targets are indexes of instructions. */
  sealed interface Effect {}

  record Continue() implements Effect {}

  /** Pops a value into a register. */
  record Store(int register, Type type) implements Effect {}

  record Assign(int register, long bits) implements Effect {}

  record Move(int register, int source) implements Effect {}

  record Allocate(int register, Type type) implements Effect {}

  /** The pieces have run the constructor of the object in a register. */
  record Initialize(int register) implements Effect {}

  record Branch(int opcode, int target) implements Effect {}

  record Switch(SortedMap<Integer, Integer> targets) implements Effect {}

  record Return(Type type) implements Effect {}

  record Throw() implements Effect {}

  static Builder builder() {
    return new Builder();
  }

  /** The register that is overwritten, or -1. */
  int written() {
    if (effect instanceof Store store) {
      return store.register();
    } else if (effect instanceof Assign assign) {
      return assign.register();
    } else if (effect instanceof Move move) {
      return move.register();
    }
    return effect instanceof Allocate allocate ? allocate.register() : -1;
  }

  boolean canContinue() {
    return effect instanceof Branch branch
        ? branch.opcode() != Opcodes.GOTO
        : !(effect instanceof Return || effect instanceof Throw);
  }

  /** Collects pieces in order. */
  static final class Builder {
    private final List<Piece> pieces = new ArrayList<>(4);

    Builder read(int register, Type type) {
      pieces.add(new Read(register, type));
      return this;
    }

    Builder code(Consumer<MethodVisitor> writer) {
      pieces.add(new Code(writer));
      return this;
    }

    Builder op(int opcode) {
      return code(out -> out.visitInsn(opcode));
    }

    Builder push(Kind kind, long bits) {
      return code(out -> Constants.push(out, kind, bits));
    }

    Step store(int register, Type type) {
      return then(type.getSort() == Type.VOID ? new Continue() : new Store(register, type));
    }

    Step done() {
      return then(new Continue());
    }

    Step then(Effect effect) {
      return new Step(pieces, effect);
    }
  }
}
