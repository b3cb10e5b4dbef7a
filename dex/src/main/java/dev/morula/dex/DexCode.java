package dev.morula.dex;

import com.android.tools.smali.dexlib2.Opcode;
import com.android.tools.smali.dexlib2.iface.ExceptionHandler;
import com.android.tools.smali.dexlib2.iface.MethodImplementation;
import com.android.tools.smali.dexlib2.iface.TryBlock;
import com.android.tools.smali.dexlib2.iface.debug.DebugItem;
import com.android.tools.smali.dexlib2.iface.debug.LineNumber;
import com.android.tools.smali.dexlib2.iface.instruction.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code of a method, with its addresses turned into indexes of instructions. */
final class DexCode {
  /** Catches {@code type}, or everything if that is null. */
  record Catch(@Nullable String type, int target) {}

  private final List<Instruction> instructions = new ArrayList<>();
  private final int registerCount;
  private final int[] addresses;
  private final int[] lines;
  private final List<List<Catch>> catches;

  DexCode(MethodImplementation code, Hierarchy hierarchy) {
    registerCount = code.getRegisterCount();
    for (Instruction instruction : code.getInstructions()) {
      instructions.add(instruction);
    }
    addresses = new int[size()];
    for (int i = 1; i < size(); i++) {
      addresses[i] = addresses[i - 1] + at(i - 1).getCodeUnits();
    }
    lines = readLines(code);
    catches = new ArrayList<>(Collections.nCopies(size(), List.of()));
    for (TryBlock<? extends ExceptionHandler> block : code.getTryBlocks()) {
      int start = block.getStartCodeAddress();
      Collections.fill(
          catches.subList(firstFrom(start), firstFrom(start + block.getCodeUnitCount())),
          catchesOf(block, hierarchy));
    }
  }

  int size() {
    return instructions.size();
  }

  Instruction at(int index) {
    return instructions.get(index);
  }

  /** The method's own registers; the parameters are in the last of them. */
  int registerCount() {
    return registerCount;
  }

  /** One register more, for what {@code move-result} and {@code move-exception} fetch. */
  int resultRegister() {
    return registerCount;
  }

  /** The instruction that lies some code units from another. */
  int indexAt(int from, int offset) {
    return indexOf(addresses[from] + offset);
  }

  /** The source line, or 0. */
  int lineAt(int index) {
    return lines[index];
  }

  /** The handlers of the try block around an instruction, whether or not it can throw. */
  List<Catch> catchesAround(int index) {
    return catches.get(index);
  }

  boolean takesLocks() {
    for (Instruction instruction : instructions) {
      if (instruction.getOpcode() == Opcode.MONITOR_ENTER) {
        return true;
      }
    }
    return false;
  }

  boolean canThrow(int index) {
    Opcode opcode = at(index).getOpcode();
    return opcode.canThrow() || opcode == Opcode.FILL_ARRAY_DATA;
  }

  private List<Catch> catchesOf(TryBlock<? extends ExceptionHandler> block, Hierarchy hierarchy) {
    List<Catch> found = new ArrayList<>();
    for (ExceptionHandler handler : block.getExceptionHandlers()) {
      String descriptor = handler.getExceptionType();
      String type = descriptor == null ? null : Names.of(descriptor);
      // The JVM would reject the class for a handler of a missing type, which can never run.
      if (type == null || hierarchy.isLoadable(type)) {
        found.add(new Catch(type, indexOf(handler.getHandlerCodeAddress())));
      }
    }
    return found;
  }

  private int[] readLines(MethodImplementation code) {
    int[] found = new int[size() + 1];
    for (DebugItem item : code.getDebugItems()) {
      // Methods can share one table, which is then as long as the longest of them.
      if (item.getCodeAddress() > addresses[size() - 1]) {
        break;
      }
      if (item instanceof LineNumber line) {
        found[firstFrom(line.getCodeAddress())] = line.getLineNumber();
      }
    }
    for (int i = 1; i < size(); i++) {
      found[i] = found[i] == 0 ? found[i - 1] : found[i];
    }
    return found;
  }

  private int indexOf(int address) {
    int index = Arrays.binarySearch(addresses, address);
    if (index < 0) {
      throw new IllegalArgumentException("no instruction starts at address " + address);
    }
    return index;
  }

  private int firstFrom(int address) {
    int index = Arrays.binarySearch(addresses, address);
    return index < 0 ? -index - 1 : index;
  }
}
