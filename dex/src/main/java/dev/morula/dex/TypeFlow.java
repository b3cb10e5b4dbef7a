package dev.morula.dex;

import com.android.tools.smali.dexlib2.iface.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Follows a method forward, and finds what each register holds before each instruction.
 *
 * <p>A node is an instruction that can be reached. A constructor has two nodes for an instruction
 * that runs both before and after its super call, as no JVM frame can describe both at once.
 */
final class TypeFlow {
  /** An edge to an exception handler. A null type catches everything. */
  record Handler(@Nullable String type, int node) {}

  /** An instruction, with what is known before it and where control goes after it. */
  static final class Node {
    Registers registers;
    Step step = UNVISITED;
    List<Integer> successors = List.of();
    List<Handler> handlers = List.of();

    Node(Registers registers) {
      this.registers = registers;
    }
  }

  /** A parameter, and the register in which it arrives. */
  record Parameter(int register, Type type) {}

  private static final Step UNVISITED = Step.builder().done();

  private final Owner owner;
  private final DexCode code;
  private final Lowering lowering;
  private final boolean isConstructor;
  private final List<Parameter> parameters = new ArrayList<>();
  private final @Nullable Node[] nodes;
  private final BitSet changed = new BitSet();

  TypeFlow(Owner owner, Method method, DexCode code) {
    this.owner = owner;
    this.code = code;
    this.lowering = new Lowering(owner, code, Type.getType(method.getReturnType()));
    this.isConstructor = method.getName().equals(Names.CONSTRUCTOR);
    this.nodes = new Node[code.size() * (isConstructor ? 2 : 1)];
    listParameters(method);
    reach(0, atEntry());
    for (int id = 0; id >= 0; id = changed.nextSetBit(0)) {
      changed.clear(id);
      visit(id, node(id));
    }
  }

  DexCode code() {
    return code;
  }

  boolean isConstructor() {
    return isConstructor;
  }

  /** The parameters, with {@code this} first if there is one. */
  List<Parameter> parameters() {
    return parameters;
  }

  /** One more than the highest id. */
  int size() {
    return nodes.length;
  }

  boolean isReached(int id) {
    return nodes[id] != null;
  }

  Node node(int id) {
    return Objects.requireNonNull(nodes[id]);
  }

  int instructionOf(int id) {
    return id % code.size();
  }

  boolean isBeforeSuperCall(int id) {
    return isConstructor && id < code.size();
  }

  /** The node of an instruction that another node jumps to. */
  int nodeOf(int instruction, int from) {
    return from - instructionOf(from) + instruction;
  }

  /** The node that control falls through to. */
  int next(int id) {
    if (instructionOf(id) == code.size() - 1) {
      throw new IllegalArgumentException("control runs off the end of the code");
    }
    return id + 1 + (isSuperCall(node(id)) ? code.size() : 0);
  }

  private List<Handler> handlersAround(int id) {
    List<DexCode.Catch> catches = code.catchesAround(instructionOf(id));
    if (catches.isEmpty() || isSuperCall(node(id))) {
      // The JVM allows no handler around the super call.
      return List.of();
    }
    List<Handler> handlers = new ArrayList<>(catches.size());
    for (DexCode.Catch each : catches) {
      handlers.add(new Handler(each.type(), nodeOf(each.target(), id)));
    }
    return handlers;
  }

  private void listParameters(Method method) {
    int register = code.registerCount();
    for (Type type : List.of(Type.getArgumentTypes(Names.descriptorOf(method))).reversed()) {
      register -= type.getSize();
      parameters.addFirst(new Parameter(register, type));
    }
    if (!Modifiers.has(method.getAccessFlags(), Opcodes.ACC_STATIC)) {
      parameters.addFirst(new Parameter(register - 1, owner.type()));
    }
  }

  private Registers atEntry() {
    Registers registers = Registers.empty(code.resultRegister() + 1);
    for (Parameter parameter : parameters) {
      registers = registers.with(parameter.register(), Value.of(parameter.type()));
    }
    return isConstructor
        ? registers.with(
            parameters.getFirst().register(),
            new Value.Uninitialized(owner.type(), Value.Uninitialized.THIS))
        : registers;
  }

  private void visit(int id, Node node) {
    Registers before = node.registers;
    node.step = lowering.lower(instructionOf(id), before);
    node.successors = successorsOf(id, node.step);
    node.handlers = code.canThrow(instructionOf(id)) ? handlersAround(id) : List.of();
    Registers after = apply(id, node.step.effect(), before);
    for (int successor : node.successors) {
      reach(successor, after);
    }
    for (Handler handler : node.handlers) {
      Type caught =
          handler.type() == null ? Hierarchy.THROWABLE : Type.getObjectType(handler.type());
      reach(handler.node(), before.with(code.resultRegister(), new Value.Reference(caught)));
    }
  }

  private List<Integer> successorsOf(int id, Step step) {
    List<Integer> successors = new ArrayList<>(2);
    if (step.canContinue()) {
      successors.add(next(id));
    }
    if (step.effect() instanceof Step.Branch branch) {
      successors.add(nodeOf(branch.target(), id));
    } else if (step.effect() instanceof Step.Switch choice) {
      for (int target : choice.targets().values()) {
        successors.add(nodeOf(target, id));
      }
    }
    return successors;
  }

  // A chain of instanceof, here and elsewhere: a pattern switch costs a bootstrap at each app
  // start.
  @SuppressWarnings("IfChainToSwitch")
  private static Registers apply(int id, Step.Effect effect, Registers before) {
    if (effect instanceof Step.Store store) {
      return before.with(store.register(), Value.of(store.type()));
    } else if (effect instanceof Step.Assign assign) {
      return before.with(assign.register(), new Value.Constant(assign.bits()));
    } else if (effect instanceof Step.Move move) {
      return before.with(move.register(), before.get(move.source()));
    } else if (effect instanceof Step.Allocate allocate) {
      return before.with(allocate.register(), new Value.Uninitialized(allocate.type(), id));
    } else if (effect instanceof Step.Initialize call
        && before.get(call.register()) instanceof Value.Uninitialized object) {
      return before.initialized(object);
    }
    return before;
  }

  @SuppressWarnings("ReferenceEquality")
  private void reach(int id, Registers incoming) {
    Node node = nodes[id];
    if (node == null) {
      nodes[id] = new Node(incoming);
      changed.set(id);
      return;
    }
    Registers merged = node.registers.merge(incoming, owner.hierarchy());
    if (merged != node.registers) {
      node.registers = merged;
      changed.set(id);
    }
  }

  private static boolean isSuperCall(Node node) {
    return node.step.effect() instanceof Step.Initialize call
        && node.registers.get(call.register()) instanceof Value.Uninitialized object
        && object.node() == Value.Uninitialized.THIS;
  }
}
