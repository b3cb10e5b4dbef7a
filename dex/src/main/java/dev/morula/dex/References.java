package dev.morula.dex;

import com.android.tools.smali.dexlib2.Opcode;
import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.ExceptionHandler;
import com.android.tools.smali.dexlib2.iface.Method;
import com.android.tools.smali.dexlib2.iface.MethodImplementation;
import com.android.tools.smali.dexlib2.iface.TryBlock;
import com.android.tools.smali.dexlib2.iface.instruction.Instruction;
import com.android.tools.smali.dexlib2.iface.instruction.ReferenceInstruction;
import com.android.tools.smali.dexlib2.iface.reference.FieldReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import com.android.tools.smali.dexlib2.iface.reference.Reference;
import com.android.tools.smali.dexlib2.iface.reference.StringReference;
import com.android.tools.smali.dexlib2.iface.reference.TypeReference;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an APK's code names outside itself, read without translating it. Names are internal ones.
 */
public final class References {
  /** What kind of thing is named. */
  public enum Kind {
    /** A method that is called. */
    CALL,
    /** A static field that is read. */
    FIELD,
    /** A class that is made or extended. */
    TYPE,
    STRING
  }

  /**
   * One mention.
   *
   * @param user the class that has it
   * @param subject the class that is named, or the string
   * @param member the method's or field's name; empty for the other kinds
   * @param lastString the last string that the method loaded before, which is often an argument
   * @param caught the exceptions that the method catches there
   * @param reached whether the code can run, starting from the roots
   */
  public record Use(
      Kind kind,
      String user,
      String subject,
      String member,
      String lastString,
      Set<String> caught,
      boolean reached) {}

  /** What the code runs on. */
  public interface Platform {
    /** Whether a class outside the APK has or inherits this method, and so may call it. */
    boolean declares(String type, String nameAndDescriptor);
  }

  private References() {}

  /**
   * Tells of each mention. Returns the APK's classes.
   *
   * @param roots the strings of the manifest and the resources, of which some name classes
   */
  public static Set<String> scan(
      Path apk, Set<String> roots, Platform platform, Consumer<Use> listener) throws IOException {
    Map<String, ClassDef> classes = new HashMap<>();
    try {
      for (DexSource source : DexSource.in(apk)) {
        source
            .parse()
            .getClasses()
            .forEach(type -> classes.putIfAbsent(Names.of(type.getType()), type));
      }
      var live = new LiveCode(classes, platform);
      live.reachFrom(roots);
      classes.forEach((name, type) -> scan(name, type, classes.keySet(), live, listener));
    } catch (RuntimeException e) {
      throw new IOException(apk + " is damaged: " + e.getMessage(), e);
    }
    return classes.keySet();
  }

  private static void scan(
      String user, ClassDef type, Set<String> own, LiveCode live, Consumer<Use> listener) {
    Consumer<Use> outside =
        use -> {
          if (use.kind() == Kind.STRING || !own.contains(use.subject())) {
            listener.accept(use);
          }
        };
    for (String parent : LiveCode.parentsOf(type)) {
      outside.accept(new Use(Kind.TYPE, user, parent, "", "", Set.of(), live.isMade(user)));
    }
    for (Method method : type.getMethods()) {
      MethodImplementation code = method.getImplementation();
      if (code != null) {
        scan(user, code, live.runs(method), outside);
      }
    }
  }

  private static void scan(
      String user, MethodImplementation code, boolean reached, Consumer<Use> listener) {
    String string = "";
    int address = 0;
    for (Instruction instruction : code.getInstructions()) {
      Reference named = instruction instanceof ReferenceInstruction it ? it.getReference() : null;
      if (named instanceof StringReference text) {
        string = text.getString();
        listener.accept(new Use(Kind.STRING, user, string, "", "", Set.of(), reached));
      } else if (named instanceof MethodReference callee) {
        listener.accept(
            new Use(
                Kind.CALL,
                user,
                Names.of(callee.getDefiningClass()),
                callee.getName(),
                string,
                caughtAt(code, address),
                reached));
      } else if (named instanceof FieldReference field
          && instruction.getOpcode() == Opcode.SGET_OBJECT) {
        listener.accept(
            new Use(
                Kind.FIELD,
                user,
                Names.of(field.getDefiningClass()),
                field.getName(),
                "",
                Set.of(),
                reached));
      } else if (named instanceof TypeReference made
          && instruction.getOpcode() == Opcode.NEW_INSTANCE) {
        listener.accept(
            new Use(
                Kind.TYPE,
                user,
                Names.of(made.getType()),
                "",
                "",
                caughtAt(code, address),
                reached));
      }
      address += instruction.getCodeUnits();
    }
  }

  /**
   * A handler with no type is a {@code finally} or a lock's, which throws again, so it is left out.
   */
  private static Set<String> caughtAt(MethodImplementation code, int address) {
    for (TryBlock<? extends ExceptionHandler> block : code.getTryBlocks()) {
      if (address >= block.getStartCodeAddress()
          && address < block.getStartCodeAddress() + block.getCodeUnitCount()) {
        return block.getExceptionHandlers().stream()
            .flatMap(it -> Stream.ofNullable(it.getExceptionType()))
            .map(Names::of)
            .collect(Collectors.toSet());
      }
    }
    return Set.of();
  }
}
