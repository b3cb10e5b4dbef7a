package dev.morula.image.link;

import java.util.List;
import java.util.Map;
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

  /** Adds a class's {@code Ignores} and the like, by each of the methods that they name. */
  static void addAnswers(ClassNode type, Map<String, AnnotationNode> byMethod) {
    for (String kind : List.of("Ignores", "Lacks", "Empty", "Refuses")) {
      for (AnnotationNode answer : all(type, kind)) {
        for (Object name : list(answer, "methods")) {
          if (byMethod.put((String) name, answer) != null) {
            throw new LinkException(type.name + " declares " + name + " a second time");
          }
        }
      }
    }
  }

  /** A class's annotations of one repeatable kind. */
  static List<AnnotationNode> all(ClassNode type, String simpleName) {
    AnnotationNode one = find(type.invisibleAnnotations, simpleName);
    AnnotationNode several = find(type.invisibleAnnotations, simpleName + "$All");
    List<?> found =
        several != null ? list(several, "value") : one != null ? List.of(one) : List.of();
    return found.stream().map(AnnotationNode.class::cast).toList();
  }

  /** The simple name of one of our annotations. */
  static String kindOf(AnnotationNode annotation) {
    return annotation.desc.substring(PACKAGE.length(), annotation.desc.length() - 1);
  }

  static List<?> list(AnnotationNode annotation, String element) {
    return value(annotation, element) instanceof List<?> values ? values : List.of();
  }
}
