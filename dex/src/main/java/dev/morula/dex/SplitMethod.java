package dev.morula.dex;

import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a method that is too large for the JVM as several. Each part is a static method that takes
 * the registers and the node to start at, and returns the node to go on with. The method itself
 * calls them in turn. A part takes and gives back only the registers that it uses.
 */
final class SplitMethod {
  private static final String PART_DESCRIPTOR = "(" + Spill.PARAMETERS + "I)I";
  private static final int RETURNED = -1;

  private final MethodBody body;
  private final TypeFlow flow;
  private final String partPrefix;
  private final NavigableSet<Integer> cuts;
  private final NavigableSet<Integer> entries = new TreeSet<>();

  SplitMethod(MethodBody body, String partPrefix) {
    this.body = body;
    this.flow = body.flow();
    this.partPrefix = partPrefix;
    this.cuts = Cuts.of(body);
    for (int id = 0; id < flow.size(); id++) {
      for (int target : Cuts.edgesFrom(flow, id)) {
        if (!Objects.equals(cuts.floor(id), cuts.floor(target))) {
          entries.add(target);
        }
      }
    }
  }

  void write(ClassVisitor type, MethodVisitor out, Type returnType) {
    Locals locals = body.enter(out);
    Spill spill = Spill.reserveIn(locals);
    spill.allocate(out, flow.code().resultRegister() + 1);
    int headEnd = cuts.isEmpty() ? flow.size() : cuts.first();
    Label dispatch = new Label();
    MethodBody first = body.within(0, headEnd);
    CodeWriter head = new CodeWriter(out, first, locals, 0, headEnd);
    head.write(
        entries.headSet(headEnd),
        (code, node) -> {
          save(code, first.liveness(), locals, spill, node);
          code.visitJumpInsn(Opcodes.GOTO, dispatch);
        });

    int next = locals.reserve(1);
    Map<Integer, Object> atDispatch = Map.of(next, Opcodes.INTEGER);
    out.visitLabel(dispatch);
    locals.writeFrame(out, Map.of(), Opcodes.INTEGER);
    out.visitVarInsn(Opcodes.ISTORE, next);
    for (int cut : cuts.descendingSet()) {
      Label earlier = new Label();
      out.visitVarInsn(Opcodes.ILOAD, next);
      Constants.pushInt(out, cut);
      out.visitJumpInsn(Opcodes.IF_ICMPLT, earlier);
      callPart(out, spill, next, cut);
      out.visitJumpInsn(Opcodes.GOTO, dispatch);
      out.visitLabel(earlier);
      locals.writeFrame(out, atDispatch);
      writePart(type, cut, Objects.requireNonNullElse(cuts.higher(cut), flow.size()));
    }
    resume(out, first.liveness(), locals, spill, next, head, entries.headSet(headEnd));
    if (returnType.getSort() != Type.VOID) {
      spill.fetch(out, resultAs(returnType), Value.of(returnType));
    }
    out.visitInsn(returnType.getOpcode(Opcodes.IRETURN));
  }

  private void callPart(MethodVisitor out, Spill spill, int next, int cut) {
    out.visitVarInsn(Opcodes.ALOAD, spill.numbers());
    out.visitVarInsn(Opcodes.ALOAD, spill.objects());
    out.visitVarInsn(Opcodes.ILOAD, next);
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        body.owner().name(),
        partPrefix + cut,
        PART_DESCRIPTOR,
        body.owner().isInterface());
  }

  private void writePart(ClassVisitor type, int from, int to) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodVisitor out = type.visitMethod(access, partPrefix + from, PART_DESCRIPTOR, null, null);
    out.visitCode();
    Locals locals = new Locals();
    Spill spill = Spill.reserveIn(locals);
    MethodBody run = body.within(from, to);
    CodeWriter part = new CodeWriter(out, run, locals, from, to);
    resume(out, run.liveness(), locals, spill, locals.reserve(1), part, entries.subSet(from, to));
    // Only the nodes in the switch are ever asked for.
    out.visitInsn(Opcodes.ACONST_NULL);
    out.visitInsn(Opcodes.ATHROW);
    part.write(entries.subSet(from, to), new PartExits(run.liveness(), locals, spill));
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  /** Restores the registers and goes to the node in a local; falls through for any other node. */
  private void resume(
      MethodVisitor out,
      Liveness liveness,
      Locals locals,
      Spill spill,
      int next,
      CodeWriter writer,
      SortedSet<Integer> nodes) {
    int[] keys = nodes.stream().mapToInt(Integer::intValue).toArray();
    Label[] cases = Stream.generate(Label::new).limit(keys.length).toArray(Label[]::new);
    Label otherwise = new Label();
    out.visitVarInsn(Opcodes.ILOAD, next);
    out.visitLookupSwitchInsn(otherwise, keys, cases);
    for (int i = 0; i < keys.length; i++) {
      out.visitLabel(cases[i]);
      locals.writeFrame(out, Map.of());
      for (int variable : liveness.before(keys[i]).stream().toArray()) {
        spill.fetch(out, variable, flow.node(keys[i]).registers.get(Kind.registerOf(variable)));
        locals.store(out, variable);
      }
      out.visitJumpInsn(Opcodes.GOTO, writer.labelOf(keys[i]));
    }
    out.visitLabel(otherwise);
    locals.writeFrame(out, Map.of());
  }

  /** Saves what a node needs, and pushes its id. */
  private static void save(
      MethodVisitor out, Liveness liveness, Locals locals, Spill spill, int node) {
    liveness.before(node).stream().forEach(variable -> spill.save(out, locals, variable));
    Constants.pushInt(out, node);
  }

  private int resultAs(Type type) {
    return Kind.of(type).variable(flow.code().resultRegister());
  }

  private final class PartExits implements CodeWriter.Exits {
    private final Liveness liveness;
    private final Locals locals;
    private final Spill spill;

    PartExits(Liveness liveness, Locals locals, Spill spill) {
      this.liveness = liveness;
      this.locals = locals;
      this.spill = spill;
    }

    @Override
    public void leave(MethodVisitor out, int node) {
      save(out, liveness, locals, spill, node);
      out.visitInsn(Opcodes.IRETURN);
    }

    @Override
    public void returnValue(MethodVisitor out, Type type) {
      if (type.getSort() != Type.VOID) {
        locals.store(out, resultAs(type));
        spill.save(out, locals, resultAs(type));
      }
      Constants.pushInt(out, RETURNED);
      out.visitInsn(Opcodes.IRETURN);
    }
  }
}
