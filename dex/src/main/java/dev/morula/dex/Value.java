package dev.morula.dex;

import org.objectweb.asm.Type;

/** What a register is known to hold at some point. */
sealed interface Value {
  /** Bits with no type yet. Zero can also be null. */
  record Constant(long bits) implements Value {}

  record Reference(Type type) implements Value {}

  /** An object whose constructor has not run, and the node that allocated it. */
  record Uninitialized(Type type, int node) implements Value {
    /** The node of a constructor's own {@code this}. */
    static final int THIS = -1;
  }

  /** A number, whose kind its readers tell, or something that valid code does not read. */
  enum Other implements Value {
    INSTANCE
  }

  static Value of(Type type) {
    return Kind.of(type) == Kind.REFERENCE ? new Reference(type) : Other.INSTANCE;
  }

  static boolean isNull(Value value) {
    return value instanceof Constant constant && constant.bits() == 0;
  }

  /** What a register holds where two paths meet. It is {@code a} itself if that covers both. */
  static Value merge(Value a, Value b, Hierarchy hierarchy) {
    if (a instanceof Reference first) {
      if (b instanceof Reference second) {
        Type common = hierarchy.commonType(first.type(), second.type());
        return common.equals(first.type()) ? a : new Reference(common);
      }
      return isNull(b) ? a : Other.INSTANCE;
    } else if (a instanceof Constant first) {
      if (b instanceof Constant second && first.bits() == second.bits()) {
        return a;
      }
      return isNull(a) && b instanceof Reference ? b : Other.INSTANCE;
    }
    return a instanceof Uninitialized first
            && b instanceof Uninitialized second
            && first.node() == second.node()
        ? a
        : Other.INSTANCE;
  }
}
