package dev.morula.image.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What our classes ask of the linker, by the framework class that it concerns. */
final class Declarations {
  /** What serves a framework class. Of two replacements for a method, one matches nothing. */
  record Served(List<Method> replacements, Map<String, AnnotationNode> answers, boolean bound) {
    Served and(Served other) {
      Map<String, AnnotationNode> all = new HashMap<>(answers);
      all.putAll(other.answers);
      return new Served(
          Stream.concat(replacements.stream(), other.replacements.stream()).toList(),
          all,
          bound || other.bound);
    }
  }

  /** A {@code Hidden} accessor, and the member that it reaches. */
  record Accessor(Method method, String target, String member) {
    /** The method that the linker adds to the target class. */
    Method bridge() {
      String name = member.replace("<", "").replace(">", "");
      return new Method(target, "hidden$" + name, method.descriptor());
    }
  }

  private final Map<String, Served> served = new HashMap<>();
  private final Map<String, List<Accessor>> accessors = new HashMap<>();
  private final Map<String, String> standIns = new HashMap<>();
  private final Map<Method, Method> jdkRedirects = new HashMap<>();
  private final Map<String, String> binders = new HashMap<>();
  private final CountedCalls counted = new CountedCalls();

  void read(ClassNode type) {
    counted.read(type);
    AnnotationNode serves = Annotations.find(type.invisibleAnnotations, "Serves");
    if (serves != null) {
      readServed(type, serves);
    }
    AnnotationNode binds = Annotations.find(type.invisibleAnnotations, "Binds");
    if (binds != null) {
      Annotations.list(binds, "value")
          .forEach(bound -> binders.put(((Type) bound).getInternalName(), type.name));
    }
    AnnotationNode standsFor = Annotations.find(type.invisibleAnnotations, "StandsFor");
    if (standsFor != null) {
      standIns.put(Annotations.target(standsFor), type.name);
    }
    for (MethodNode method : type.methods) {
      Accessor accessor = accessor(type, method);
      if (accessor != null) {
        accessors.computeIfAbsent(accessor.target(), name -> new ArrayList<>()).add(accessor);
      }
    }
  }

  static @Nullable Accessor accessor(ClassNode type, MethodNode method) {
    AnnotationNode hidden = Annotations.find(method.invisibleAnnotations, "Hidden");
    if (hidden == null) {
      return null;
    }
    String member = Annotations.value(hidden, "member") instanceof String s ? s : method.name;
    return new Accessor(
        new Method(type.name, method.name, method.desc), Annotations.target(hidden), member);
  }

  @Nullable Served served(String frameworkClass) {
    return served.get(frameworkClass);
  }

  /** Our class that takes the calls of all its other native methods, if there is one. */
  @Nullable String binder(String frameworkClass) {
    return binders.get(frameworkClass);
  }

  List<Accessor> accessors(String frameworkClass) {
    return accessors.getOrDefault(frameworkClass, List.of());
  }

  /** Every framework class that a declaration names. */
  Set<String> targets() {
    Set<String> names = new TreeSet<>(served.keySet());
    names.addAll(accessors.keySet());
    names.addAll(binders.keySet());
    names.addAll(counted.targets());
    return names;
  }

  CountedCalls counted() {
    return counted;
  }

  /** Our classes, by the missing class that each stands for. */
  Map<String, String> standIns() {
    return standIns;
  }

  /** Our static methods, by the JDK method whose calls each takes. */
  Map<Method, Method> jdkRedirects() {
    return jdkRedirects;
  }

  private void readServed(ClassNode type, AnnotationNode serves) {
    String target = Annotations.target(serves);
    int publicStatic = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    List<Method> replacements =
        type.methods.stream()
            .filter(method -> (method.access & publicStatic) == publicStatic)
            .filter(method -> accessor(type, method) == null)
            .map(method -> new Method(type.name, method.name, method.desc))
            .toList();
    if (target.startsWith("java/")) {
      replacements.forEach(replacement -> redirect(target, replacement));
      return;
    }
    boolean bound = Annotations.value(serves, "bound") instanceof Boolean b && b;
    Map<String, AnnotationNode> answers = new HashMap<>();
    Annotations.addAnswers(type, answers);
    served.merge(target, new Served(replacements, answers, bound), Served::and);
  }

  private void redirect(String target, Method replacement) {
    // The first parameter may be the receiver, or a static method's own.
    jdkRedirects.put(new Method(target, replacement.name(), replacement.descriptor()), replacement);
    Type[] parameters = replacement.parameters();
    if (parameters.length > 0 && parameters[0].equals(Type.getObjectType(target))) {
      Type[] declared = Arrays.copyOfRange(parameters, 1, parameters.length);
      String descriptor = Type.getMethodDescriptor(replacement.result(), declared);
      jdkRedirects.put(new Method(target, replacement.name(), descriptor), replacement);
    }
  }
}
