package dev.morula.dex;

import static java.util.Objects.requireNonNull;

import com.android.tools.smali.dexlib2.Opcode;
import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.Method;
import com.android.tools.smali.dexlib2.iface.MethodImplementation;
import com.android.tools.smali.dexlib2.iface.instruction.Instruction;
import com.android.tools.smali.dexlib2.iface.instruction.ReferenceInstruction;
import com.android.tools.smali.dexlib2.iface.reference.FieldReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import com.android.tools.smali.dexlib2.iface.reference.Reference;
import com.android.tools.smali.dexlib2.iface.reference.StringReference;
import com.android.tools.smali.dexlib2.iface.reference.TypeReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The methods of an APK that can run. An object's method can once its class is made, if live code
 * calls a method of that name and type or the platform has one. A class that a string or a class
 * literal names counts as made, for reflection's sake. So it errs towards too many.
 */
final class LiveCode {
  private final Map<String, ClassDef> classes;
  private final References.Platform platform;
  private final Set<String> initialised = new HashSet<>();
  private final Set<String> made = new HashSet<>();
  private final Set<String> extended = new HashSet<>();
  private final Set<String> called = new HashSet<>();
  private final Set<String> live = new HashSet<>();
  private final Map<String, Map<String, Method>> methods = new HashMap<>();
  private final Map<String, List<Method>> awaitingCall = new HashMap<>();
  private final Deque<Method> next = new ArrayDeque<>();

  LiveCode(Map<String, ClassDef> classes, References.Platform platform) {
    this.classes = classes;
    this.platform = platform;
  }

  static List<String> parentsOf(ClassDef type) {
    return Stream.concat(Stream.of(Names.superOf(type)), Names.interfacesOf(type).stream())
        .toList();
  }

  void reachFrom(Set<String> roots) {
    for (String root : roots) {
      reflectOn(root.replace('.', '/'));
      // A layout's onClick.
      call(root + "(Landroid/view/View;)V");
    }
    while (!next.isEmpty()) {
      MethodImplementation code = next.poll().getImplementation();
      if (code != null) {
        code.getInstructions().forEach(this::follow);
      }
    }
  }

  /** Whether the class or a subclass is made. */
  boolean isMade(String type) {
    return extended.contains(type);
  }

  boolean runs(Method method) {
    return live.contains(method.getDefiningClass() + signatureOf(method));
  }

  private void follow(Instruction instruction) {
    Reference named = instruction instanceof ReferenceInstruction it ? it.getReference() : null;
    if (named instanceof MethodReference callee) {
      String opcode = instruction.getOpcode().name;
      if (opcode.startsWith("invoke-virtual") || opcode.startsWith("invoke-interface")) {
        call(signatureOf(callee));
      } else {
        runDeclared(Names.of(callee.getDefiningClass()), signatureOf(callee));
      }
    } else if (named instanceof FieldReference field) {
      initialise(Names.of(field.getDefiningClass()));
    } else if (named instanceof StringReference text) {
      reflectOn(text.getString().replace('.', '/'));
    } else if (named instanceof TypeReference type
        && instruction.getOpcode() == Opcode.NEW_INSTANCE) {
      make(Names.of(type.getType()));
    } else if (named instanceof TypeReference type
        && instruction.getOpcode() == Opcode.CONST_CLASS) {
      reflectOn(Names.of(type.getType()));
    }
  }

  private void reflectOn(String type) {
    // An obfuscated name in no package is as likely to be any short string.
    if (type.contains("/") && classes.containsKey(type)) {
      make(type);
      methodsOf(type).values().stream()
          .filter(it -> it.getName().equals(Names.CONSTRUCTOR))
          .forEach(this::run);
    }
  }

  private void make(String type) {
    if (!classes.containsKey(type) || !made.add(type)) {
      return;
    }
    initialise(type);
    Set<String> ancestors = new LinkedHashSet<>();
    addAncestors(type, ancestors);
    List<String> outside = ancestors.stream().filter(it -> !classes.containsKey(it)).toList();
    for (String own : ancestors.stream().filter(classes::containsKey).toList()) {
      extended.add(own);
      for (Method method : requireNonNull(classes.get(own)).getVirtualMethods()) {
        String signature = signatureOf(method);
        if (called.contains(signature)
            || outside.stream().anyMatch(it -> platform.declares(it, signature))) {
          run(method);
        } else {
          awaitingCall.computeIfAbsent(signature, _ -> new ArrayList<>()).add(method);
        }
      }
    }
  }

  private void addAncestors(String type, Set<String> into) {
    ClassDef definition = classes.get(type);
    if (into.add(type) && definition != null) {
      parentsOf(definition).forEach(parent -> addAncestors(parent, into));
    }
  }

  private void initialise(String type) {
    ClassDef definition = classes.get(type);
    if (definition != null && initialised.add(type)) {
      initialise(Names.superOf(definition));
      Stream.ofNullable(methodsOf(type).get(Names.INITIALIZER + "()V")).forEach(this::run);
    }
  }

  private void call(String signature) {
    if (called.add(signature)) {
      Stream.ofNullable(awaitingCall.remove(signature)).flatMap(List::stream).forEach(this::run);
    }
  }

  private void runDeclared(String type, String signature) {
    initialise(type);
    Set<String> ancestors = new LinkedHashSet<>();
    addAncestors(type, ancestors);
    ancestors.stream()
        .filter(classes::containsKey)
        .flatMap(it -> Stream.ofNullable(methodsOf(it).get(signature)))
        .findFirst()
        .ifPresent(this::run);
  }

  private void run(Method method) {
    if (live.add(method.getDefiningClass() + signatureOf(method))) {
      next.add(method);
    }
  }

  private Map<String, Method> methodsOf(String type) {
    return methods.computeIfAbsent(
        type,
        _ -> {
          Map<String, Method> all = new HashMap<>();
          requireNonNull(classes.get(type))
              .getMethods()
              .forEach(it -> all.put(signatureOf(it), it));
          return all;
        });
  }

  private static String signatureOf(MethodReference method) {
    return method.getName() + Names.descriptorOf(method);
  }
}
