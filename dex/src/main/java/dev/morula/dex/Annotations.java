package dev.morula.dex;

import com.android.tools.smali.dexlib2.AnnotationVisibility;
import com.android.tools.smali.dexlib2.iface.Annotation;
import com.android.tools.smali.dexlib2.iface.AnnotationElement;
import com.android.tools.smali.dexlib2.iface.value.AnnotationEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.ArrayEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.EncodedValue;
import com.android.tools.smali.dexlib2.iface.value.EnumEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.NullEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.StringEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.TypeEncodedValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;

/**
 * The annotations of a class, a field or a method. Dex keeps as system annotations what a class
 * file keeps as attributes: signatures, declared exceptions, nesting and parameter names.
 */
final class Annotations {
  private final Set<? extends Annotation> all;

  Annotations(Set<? extends Annotation> all) {
    this.all = all;
  }

  boolean has(String descriptor) {
    return all.stream().anyMatch(annotation -> annotation.getType().equals(descriptor));
  }

  /** An element of the annotation {@code dalvik.annotation.<name>}, or null. */
  @Nullable EncodedValue system(String name, String element) {
    for (Annotation annotation : all) {
      if (annotation.getVisibility() == AnnotationVisibility.SYSTEM
          && annotation.getType().equals("Ldalvik/annotation/" + name + ";")) {
        for (AnnotationElement each : annotation.getElements()) {
          if (each.getName().equals(element)) {
            return each.getValue();
          }
        }
      }
    }
    return null;
  }

  /** The values of a system annotation's array; none if it is absent. */
  List<? extends EncodedValue> systemArray(String name, String element) {
    return system(name, element) instanceof ArrayEncodedValue array ? array.getValue() : List.of();
  }

  /** The internal names in a system annotation that lists classes. */
  List<String> classesIn(String name) {
    List<String> names = new ArrayList<>();
    for (EncodedValue value : systemArray(name, "value")) {
      names.add(Names.of(((TypeEncodedValue) value).getValue()));
    }
    return names;
  }

  /** The generic signature, which dex stores in pieces. */
  @Nullable String signature() {
    StringBuilder signature = new StringBuilder();
    for (EncodedValue piece : systemArray("Signature", "value")) {
      signature.append(((StringEncodedValue) piece).getValue());
    }
    return signature.isEmpty() ? null : signature.toString();
  }

  /** Writes those that reflection shows, each to the visitor that is made for its type. */
  void write(Function<String, AnnotationVisitor> visitors, Hierarchy hierarchy) {
    for (Annotation annotation : all) {
      if (annotation.getVisibility() == AnnotationVisibility.RUNTIME) {
        writeElements(visitors.apply(annotation.getType()), annotation.getElements(), hierarchy);
      }
    }
  }

  static void writeValue(
      AnnotationVisitor out, @Nullable String name, EncodedValue value, Hierarchy hierarchy) {
    if (value instanceof ArrayEncodedValue array) {
      AnnotationVisitor items = out.visitArray(name);
      for (EncodedValue item : array.getValue()) {
        writeValue(items, null, item, hierarchy);
      }
      items.visitEnd();
    } else if (value instanceof AnnotationEncodedValue nested) {
      writeElements(out.visitAnnotation(name, nested.getType()), nested.getElements(), hierarchy);
    } else if (value instanceof EnumEncodedValue constant) {
      out.visitEnum(name, constant.getValue().getDefiningClass(), constant.getValue().getName());
    } else if (!(value instanceof NullEncodedValue)) {
      out.visit(name, Constants.of(value, hierarchy));
    }
  }

  private static void writeElements(
      AnnotationVisitor out, Set<? extends AnnotationElement> elements, Hierarchy hierarchy) {
    for (AnnotationElement element : elements) {
      writeValue(out, element.getName(), element.getValue(), hierarchy);
    }
    out.visitEnd();
  }
}
