package dev.morula.dex;

import com.android.tools.smali.dexlib2.Opcode;
import com.android.tools.smali.dexlib2.iface.instruction.FiveRegisterInstruction;
import com.android.tools.smali.dexlib2.iface.instruction.Instruction;
import com.android.tools.smali.dexlib2.iface.instruction.OffsetInstruction;
import com.android.tools.smali.dexlib2.iface.instruction.OneRegisterInstruction;
import com.android.tools.smali.dexlib2.iface.instruction.ReferenceInstruction;
import com.android.tools.smali.dexlib2.iface.instruction.RegisterRangeInstruction;
import com.android.tools.smali.dexlib2.iface.instruction.ThreeRegisterInstruction;
import com.android.tools.smali.dexlib2.iface.instruction.TwoRegisterInstruction;
import com.android.tools.smali.dexlib2.iface.instruction.WideLiteralInstruction;
import com.android.tools.smali.dexlib2.iface.reference.Reference;
import com.android.tools.smali.dexlib2.iface.reference.TypeReference;
import java.util.Arrays;
import org.objectweb.asm.Type;

/** The fields of an instruction, whatever its format. */
record Operands(Instruction instruction) {
  Opcode opcode() {
    return instruction.getOpcode();
  }

  int a() {
    return ((OneRegisterInstruction) instruction).getRegisterA();
  }

  int b() {
    return ((TwoRegisterInstruction) instruction).getRegisterB();
  }

  int c() {
    return ((ThreeRegisterInstruction) instruction).getRegisterC();
  }

  long literal() {
    return ((WideLiteralInstruction) instruction).getWideLiteral();
  }

  int offset() {
    return ((OffsetInstruction) instruction).getCodeOffset();
  }

  Reference reference() {
    return ((ReferenceInstruction) instruction).getReference();
  }

  Type type() {
    return Type.getType(((TypeReference) reference()).getType());
  }

  /** The registers of a call or of {@code filled-new-array}. A wide value takes two. */
  int[] registers() {
    if (instruction instanceof RegisterRangeInstruction range) {
      int[] registers = new int[range.getRegisterCount()];
      Arrays.setAll(registers, i -> range.getStartRegister() + i);
      return registers;
    }
    FiveRegisterInstruction five = (FiveRegisterInstruction) instruction;
    int[] all = {
      five.getRegisterC(),
      five.getRegisterD(),
      five.getRegisterE(),
      five.getRegisterF(),
      five.getRegisterG()
    };
    return Arrays.copyOf(all, five.getRegisterCount());
  }

  /** How far the opcode lies behind another in the instruction set. */
  @SuppressWarnings("EnumOrdinal") // The constants are in the order of their opcodes.
  int placesAfter(Opcode first) {
    return opcode().ordinal() - first.ordinal();
  }

  /** Whether the mnemonic starts so, as all of one family do. */
  boolean is(String family) {
    return opcode().name.startsWith(family);
  }
}
