package dev.morula.dex;

import com.android.tools.smali.dexlib2.Opcode;
import com.android.tools.smali.dexlib2.dexbacked.DexBackedDexFile;
import com.android.tools.smali.dexlib2.dexbacked.instruction.DexBackedInstruction;
import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.Method;
import com.android.tools.smali.dexlib2.iface.MethodImplementation;
import com.android.tools.smali.dexlib2.iface.instruction.Instruction;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import dev.morula.dex.ForwardingConstructors.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link ForwardingConstructors} of a dex path. A class needs them because of code in
 * other classes, so this is the one job that reads the whole program. To be quick it does not
 * follow registers: it compares the classes that a method allocates with the constructors that it
 * calls, and errs on the side of a forwarder too many.
 */
final class ConstructorSurvey {
  private final DexClasses classes;
  private final ClassLookup outside;
  private final ForwardingConstructors found = new ForwardingConstructors();
  private final Map<String, List<String>> ancestors = new HashMap<>();

  private ConstructorSurvey(DexClasses classes, ClassLookup outside) {
    this.classes = classes;
    this.outside = outside;
  }

  static ForwardingConstructors of(DexClasses classes, ClassLookup outside) {
    ConstructorSurvey survey = new ConstructorSurvey(classes, outside);
    for (int number = 0; number < classes.files().count(); number++) {
      if (classes.mayInline(number)) {
        survey.scan(classes.files().get(number));
      }
    }
    return survey.found;
  }

  private void scan(DexBackedDexFile dex) {
    Map<Integer, Optional<Target>> constructors = new HashMap<>();
    for (ClassDef definition : dex.getClassSection()) {
      for (Method method : definition.getMethods()) {
        MethodImplementation code = method.getImplementation();
        if (code == null) {
          continue;
        }
        List<String> allocated = new ArrayList<>();
        List<Target> called = new ArrayList<>();
        for (Instruction instruction : code.getInstructions()) {
          Opcode opcode = instruction.getOpcode();
          if (opcode == Opcode.NEW_INSTANCE) {
            allocated.add(new Operands(instruction).type().getInternalName());
          } else if (opcode == Opcode.INVOKE_DIRECT || opcode == Opcode.INVOKE_DIRECT_RANGE) {
            int index =
                dex.getDataBuffer()
                    .readUshort(((DexBackedInstruction) instruction).instructionStart + 2);
            constructors
                .computeIfAbsent(index, _ -> constructorOf(dex.getMethodSection().get(index)))
                .ifPresent(called::add);
          }
        }
        if (!called.isEmpty()) {
          compare(
              allocated,
              method.getName().equals(Names.CONSTRUCTOR) ? Names.superOf(definition) : null,
              called);
        }
      }
    }
  }

  private Optional<Target> constructorOf(MethodReference method) {
    if (!method.getName().equals(Names.CONSTRUCTOR)) {
      return Optional.empty();
    }
    Target target = new Target(Names.of(method.getDefiningClass()), Names.descriptorOf(method));
    // ART also finds a constructor that the named class only inherits.
    require(target.holder(), target);
    return Optional.of(target);
  }

  /** In a constructor, {@code superName} is the class that must construct {@code this}. */
  private void compare(List<String> allocated, @Nullable String superName, List<Target> called) {
    List<String> unmatched = new ArrayList<>(allocated);
    boolean onePerObject = called.size() <= allocated.size() + (superName == null ? 0 : 1);
    for (Target target : onePerObject ? called : List.<Target>of()) {
      unmatched.remove(target.holder());
    }
    if (superName != null) {
      unmatched.add(superName);
    }
    Set<String> suspects = new HashSet<>(unmatched);
    for (String name : unmatched) {
      // The call that seemed to match an ancestor may be the one that constructs this class.
      ancestorsOf(name).stream().filter(allocated::contains).forEach(suspects::add);
    }
    for (String name : suspects) {
      for (Target target : called) {
        if (ancestorsOf(name).contains(target.holder())) {
          require(name, target);
        }
      }
    }
  }

  private void require(String name, Target target) {
    ClassDef definition = classes.definition(name);
    if (definition == null || (name.equals(target.holder()) && declares(definition, target))) {
      return;
    }
    // R8 adds empty stand-ins for newer framework classes, which the real ones hide.
    if (outside.find(name) == null && found.add(name, target)) {
      String superName = Names.superOf(definition);
      require(superName, target.above(name, superName));
    }
  }

  private static boolean declares(ClassDef definition, Target target) {
    for (Method method : definition.getDirectMethods()) {
      if (method.getName().equals(Names.CONSTRUCTOR)
          && Names.descriptorOf(method).equals(target.descriptor())) {
        return true;
      }
    }
    return false;
  }

  /** The superclasses, up to the first that is outside the dex path. */
  private List<String> ancestorsOf(String name) {
    return ancestors.computeIfAbsent(
        name,
        _ -> {
          List<String> chain = new ArrayList<>();
          ClassDef each = classes.definition(name);
          while (each != null && !chain.contains(Names.superOf(each))) {
            chain.add(Names.superOf(each));
            each = classes.definition(chain.getLast());
          }
          return chain;
        });
  }
}
