package dev.morula.image.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** Reads the annotations of {@code dev.morula.runtime.link} from class files. */
final class Annotations {
  private static final String PACKAGE = "Ldev/morula/runtime/link/";

  private Annotations() {}

  static @Nullable AnnotationNode find(@Nullable List<AnnotationNode> present, String simpleName) {
    for (AnnotationNode annotation : present == null ? List.<AnnotationNode>of() : present) {
      if (annotation.desc.equals(PACKAGE + simpleName + ";")) {
        return annotation;
      }
    }
    return null;
  }

  static @Nullable Object value(AnnotationNode annotation, String element) {
    List<Object> values = annotation.values == null ? List.of() : annotation.values;
    for (int i = 0; i < values.size(); i += 2) {
      if (values.get(i).equals(element)) {
        return values.get(i + 1);
      }
    }
    return null;
  }

  /** The internal name of the class that an annotation names, by literal or by text. */
  static String target(AnnotationNode annotation) {
    Object value = value(annotation, "value");
    return value instanceof Type type
        ? type.getInternalName()
        : String.valueOf(value != null ? value : value(annotation, "name")).replace('.', '/');
  }

  /** The method names of all of a class's {@code Ignores}. */
  static Set<String> ignored(ClassNode type) {
    return byMethod(type, "Ignores").keySet();
  }

  /** A class's annotations of one repeatable kind, by each of the methods that they name. */
  static Map<String, AnnotationNode> byMethod(ClassNode type, String simpleName) {
    AnnotationNode one = find(type.invisibleAnnotations, simpleName);
    AnnotationNode all = find(type.invisibleAnnotations, simpleName + "$All");
    List<?> declarations =
        all != null ? list(all, "value") : one != null ? List.of(one) : List.of();
    Map<String, AnnotationNode> named = new TreeMap<>();
    for (Object declaration : declarations) {
      var annotation = (AnnotationNode) declaration;
      list(annotation, "methods").forEach(name -> named.put((String) name, annotation));
    }
    return named;
  }

  private static List<?> list(AnnotationNode annotation, String element) {
    return (List<?>) requireNonNull(value(annotation, element));
  }
}
