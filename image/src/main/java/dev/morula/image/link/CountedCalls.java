package dev.morula.image.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Begins each method that a {@code Counts} names with the counting of its use. */
final class CountedCalls {
  private record Counted(String method, String feature, @Nullable Method condition) {}

  private final Map<String, List<Counted>> byClass = new HashMap<>();

  void read(ClassNode type) {
    Annotations.all(type, "Counts").forEach(counts -> add(counts, null));
    for (MethodNode method : type.methods) {
      AnnotationNode counts = Annotations.find(method.invisibleAnnotations, "Counts");
      if (counts != null) {
        add(counts, new Method(type.name, method.name, method.desc));
      }
    }
  }

  private void add(AnnotationNode counts, @Nullable Method condition) {
    for (Object named : Annotations.list(counts, "methods")) {
      String[] parts = ((String) named).replace('.', '/').split("#", 2);
      byClass
          .computeIfAbsent(parts[0], _ -> new ArrayList<>())
          .add(
              new Counted(
                  parts[1], String.valueOf(Annotations.value(counts, "feature")), condition));
    }
  }

  Set<String> targets() {
    return byClass.keySet();
  }

  void apply(ClassNode type, SupportManifest manifest) {
    for (Counted counted : byClass.getOrDefault(type.name, List.of())) {
      Method condition = counted.condition();
      List<MethodNode> matches =
          type.methods.stream()
              .filter(
                  method -> method.name.equals(counted.method()) && method.instructions.size() > 0)
              .filter(method -> condition == null || condition.takes(Method.operands(type, method)))
              .toList();
      if (matches.isEmpty()) {
        throw new LinkException(type.name + " has no method to match " + counted);
      }
      matches.forEach(method -> Bodies.countFirst(type, method, counted.feature(), condition));
      manifest.counted(type.name, counted.method(), counted.feature());
    }
  }
}
