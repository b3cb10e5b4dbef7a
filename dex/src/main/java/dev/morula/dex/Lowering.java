package dev.morula.dex;

import com.android.tools.smali.dexlib2.Opcode;
import com.android.tools.smali.dexlib2.ReferenceType;
import com.android.tools.smali.dexlib2.iface.instruction.SwitchElement;
import com.android.tools.smali.dexlib2.iface.instruction.SwitchPayload;
import com.android.tools.smali.dexlib2.iface.instruction.formats.ArrayPayload;
import com.android.tools.smali.dexlib2.iface.reference.MethodHandleReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodProtoReference;
import com.android.tools.smali.dexlib2.iface.reference.StringReference;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Says what each dex instruction does in the JVM's terms, given what the registers hold. */
final class Lowering {
  private static final Type INT = Type.INT_TYPE;
  private static final Type OBJECT = Hierarchy.OBJECT;

  private final Owner owner;
  private final DexCode code;
  private final Type returnType;
  private final MemberSteps members;

  Lowering(Owner owner, DexCode code, Type returnType) {
    this.owner = owner;
    this.code = code;
    this.returnType = returnType;
    this.members = new MemberSteps(owner, code.resultRegister());
  }

  Step lower(int index, Registers registers) {
    Operands it = new Operands(code.at(index));
    Step.Builder step = Step.builder();
    return switch (it.opcode()) {
      case NOP -> step.done();
      case MOVE,
          MOVE_FROM16,
          MOVE_16,
          MOVE_WIDE,
          MOVE_WIDE_FROM16,
          MOVE_WIDE_16,
          MOVE_OBJECT,
          MOVE_OBJECT_FROM16,
          MOVE_OBJECT_16 ->
          step.then(new Step.Move(it.a(), it.b()));
      case MOVE_RESULT, MOVE_RESULT_WIDE, MOVE_RESULT_OBJECT, MOVE_EXCEPTION ->
          step.then(new Step.Move(it.a(), code.resultRegister()));
      case CONST_4,
          CONST_16,
          CONST,
          CONST_HIGH16,
          CONST_WIDE_16,
          CONST_WIDE_32,
          CONST_WIDE,
          CONST_WIDE_HIGH16 ->
          step.then(new Step.Assign(it.a(), it.literal()));
      case CONST_STRING, CONST_STRING_JUMBO ->
          constant(it, ((StringReference) it.reference()).getString(), "java/lang/String");
      case CONST_METHOD_TYPE ->
          constant(
              it,
              Type.getMethodType(Names.descriptorOf((MethodProtoReference) it.reference())),
              "java/lang/invoke/MethodType");
      case CONST_METHOD_HANDLE ->
          constant(
              it,
              Constants.handleOf((MethodHandleReference) it.reference(), owner.hierarchy()),
              "java/lang/invoke/MethodHandle");
      case CONST_CLASS ->
          step.code(out -> Constants.pushClass(out, it.type()))
              .store(it.a(), Type.getObjectType("java/lang/Class"));
      case RETURN_VOID -> step.then(new Step.Return(Type.VOID_TYPE));
      case RETURN, RETURN_WIDE, RETURN_OBJECT ->
          step.read(it.a(), returnType).then(new Step.Return(returnType));
      case THROW -> step.read(it.a(), Hierarchy.THROWABLE).then(new Step.Throw());
      case MONITOR_ENTER -> step.read(it.a(), OBJECT).op(Opcodes.MONITORENTER).done();
      case MONITOR_EXIT -> step.read(it.a(), OBJECT).op(Opcodes.MONITOREXIT).done();
      case CHECK_CAST -> typeTest(Opcodes.CHECKCAST, it.a(), it.type()).store(it.a(), it.type());
      case INSTANCE_OF -> typeTest(Opcodes.INSTANCEOF, it.b(), it.type()).store(it.a(), INT);
      case NEW_INSTANCE -> step.then(new Step.Allocate(it.a(), it.type()));
      case NEW_ARRAY -> ArraySteps.create(it);
      case FILLED_NEW_ARRAY, FILLED_NEW_ARRAY_RANGE ->
          ArraySteps.createFilled(it, code.resultRegister());
      case ARRAY_LENGTH -> ArraySteps.length(it, registers.get(it.b()));
      case FILL_ARRAY_DATA ->
          ArraySteps.fill(
              it.a(),
              registers.get(it.a()),
              (ArrayPayload) code.at(code.indexAt(index, it.offset())));
      case GOTO, GOTO_16, GOTO_32 ->
          step.then(new Step.Branch(Opcodes.GOTO, code.indexAt(index, it.offset())));
      case PACKED_SWITCH, SPARSE_SWITCH -> switchOn(index, it);
      case IF_EQ, IF_NE, IF_LT, IF_GE, IF_GT, IF_LE -> compareTwo(index, it, registers);
      case IF_EQZ, IF_NEZ, IF_LTZ, IF_GEZ, IF_GTZ, IF_LEZ -> compareWithZero(index, it, registers);
      default -> lowerFamily(it, registers);
    };
  }

  private Step lowerFamily(Operands it, Registers registers) {
    if (it.opcode().odexOnly()) {
      throw new IllegalArgumentException(
          "the optimised instruction " + it.opcode().name + " is not supported");
    } else if (it.is("invoke")) {
      return members.call(it, registers);
    } else if (it.opcode().referenceType == ReferenceType.FIELD) {
      return members.field(it, registers);
    } else if (it.is("aget") || it.is("aput")) {
      return ArraySteps.element(it, registers.get(it.b()));
    }
    return ArithmeticSteps.lower(it);
  }

  private static Step constant(Operands it, Object value, String type) {
    return Step.builder()
        .code(out -> Constants.push(out, value))
        .store(it.a(), Type.getObjectType(type));
  }

  private static Step.Builder typeTest(int opcode, int register, Type type) {
    return Step.builder()
        .read(register, OBJECT)
        .code(out -> out.visitTypeInsn(opcode, type.getInternalName()));
  }

  private Step switchOn(int index, Operands it) {
    SortedMap<Integer, Integer> targets = new TreeMap<>();
    for (SwitchElement element :
        ((SwitchPayload) code.at(code.indexAt(index, it.offset()))).getSwitchElements()) {
      targets.put(element.getKey(), code.indexAt(index, element.getOffset()));
    }
    return Step.builder().read(it.a(), INT).then(new Step.Switch(targets));
  }

  // Both instruction sets list their comparisons as eq, ne, lt, ge, gt, le.
  private Step compareTwo(int index, Operands it, Registers registers) {
    boolean objects = isObject(registers.get(it.a())) || isObject(registers.get(it.b()));
    int opcode = (objects ? Opcodes.IF_ACMPEQ : Opcodes.IF_ICMPEQ) + it.placesAfter(Opcode.IF_EQ);
    Type type = objects ? OBJECT : INT;
    return Step.builder()
        .read(it.a(), type)
        .read(it.b(), type)
        .then(new Step.Branch(opcode, code.indexAt(index, it.offset())));
  }

  private Step compareWithZero(int index, Operands it, Registers registers) {
    boolean object = isObject(registers.get(it.a()));
    int opcode = (object ? Opcodes.IFNULL : Opcodes.IFEQ) + it.placesAfter(Opcode.IF_EQZ);
    return Step.builder()
        .read(it.a(), object ? OBJECT : INT)
        .then(new Step.Branch(opcode, code.indexAt(index, it.offset())));
  }

  private static boolean isObject(Value value) {
    return value instanceof Value.Reference || value instanceof Value.Uninitialized;
  }
}
