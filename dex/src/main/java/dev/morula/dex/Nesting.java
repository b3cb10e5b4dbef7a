package dev.morula.dex;

import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import com.android.tools.smali.dexlib2.iface.value.IntEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.MethodEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.StringEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.TypeEncodedValue;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;

/**
 * Where a class is nested. In dex only the inner class need say so; the JVM wants the outer class
 * to agree, and reflection fails if it does not. So the outer class looks for its inner ones: among
 * its listed members, and among the classes whose names extend its own.
 *
 * @param simpleName null for an anonymous class
 * @param method the method that a local class is in, if there is one
 */
record Nesting(
    String name,
    String outer,
    @Nullable String simpleName,
    int access,
    boolean isMember,
    @Nullable MethodReference method) {

  /** Writes a class's own nesting, and that of the classes in it. */
  static void write(ClassVisitor out, String name, Annotations annotations, Hierarchy hierarchy) {
    Nesting own = of(name, hierarchy);
    if (own != null) {
      own.writeEnclosure(out);
      own.writeEntry(out);
    }
    Set<String> candidates = new LinkedHashSet<>(annotations.classesIn("MemberClasses"));
    candidates.addAll(hierarchy.classes.namesStartingWith(name + "$"));
    for (String candidate : candidates) {
      Nesting inner = of(candidate, hierarchy);
      if (inner != null && inner.outer.equals(name)) {
        inner.writeEntry(out);
      }
    }
  }

  private static @Nullable Nesting of(String name, Hierarchy hierarchy) {
    Annotations annotations = annotationsOf(name, hierarchy);
    if (!(annotations.system("InnerClass", "accessFlags") instanceof IntEncodedValue flags)) {
      return null;
    }
    int access = Modifiers.ofInnerClass(flags.getValue());
    String simpleName =
        annotations.system("InnerClass", "name") instanceof StringEncodedValue text
            ? text.getValue()
            : null;
    if (annotations.system("EnclosingMethod", "value") instanceof MethodEncodedValue enclosing) {
      String outer = Names.of(enclosing.getValue().getDefiningClass());
      return hierarchy.definition(outer) == null
          ? null
          : new Nesting(name, outer, simpleName, access, false, enclosing.getValue());
    }
    if (!(annotations.system("EnclosingClass", "value") instanceof TypeEncodedValue enclosing)) {
      return null;
    }
    String outer = Names.of(enclosing.getValue());
    boolean outerAgrees =
        hierarchy.definition(outer) != null
            && (simpleName == null
                || name.startsWith(outer + "$")
                || annotationsOf(outer, hierarchy).classesIn("MemberClasses").contains(name));
    return outerAgrees && !outer.equals(name)
        ? new Nesting(name, outer, simpleName, access, simpleName != null, null)
        : null;
  }

  private static Annotations annotationsOf(String name, Hierarchy hierarchy) {
    ClassDef definition = hierarchy.definition(name);
    return new Annotations(definition == null ? Set.of() : definition.getAnnotations());
  }

  private void writeEnclosure(ClassVisitor out) {
    if (method != null && !method.getName().equals(Names.INITIALIZER)) {
      out.visitOuterClass(outer, method.getName(), Names.descriptorOf(method));
    } else if (!isMember) {
      out.visitOuterClass(outer, null, null);
    }
  }

  private void writeEntry(ClassVisitor out) {
    out.visitInnerClass(name, isMember ? outer : null, simpleName, access);
  }
}
