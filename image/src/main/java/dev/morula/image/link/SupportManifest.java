package dev.morula.image.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.morula.protocol.Support;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Gathers what the link has decided, as the lines of the support manifest. Thread-safe. */
final class SupportManifest {
  private final Set<Support> lines =
      new ConcurrentSkipListSet<>(
          Comparator.comparing(Support::kind).thenComparing(Support::toLine));

  /** A method has got the body that an annotation such as {@code Ignores} asks for. */
  void declared(String owner, String method, AnnotationNode answer) {
    var kind = Support.Kind.valueOf(Annotations.kindOf(answer).toUpperCase(Locale.ROOT));
    Object detail = Annotations.value(answer, kind == Support.Kind.LACKS ? "feature" : "reason");
    lines.add(new Support(kind, nameOf(owner) + "#" + method, String.valueOf(detail)));
  }

  void counted(String owner, String method, String feature) {
    lines.add(new Support(Support.Kind.COUNTS, nameOf(owner) + "#" + method, feature));
  }

  void unsupported(String owner, String method) {
    lines.add(new Support(Support.Kind.UNSUPPORTED, nameOf(owner) + "#" + method, ""));
  }

  /** Takes over the declarations of one of our classes that change nothing in the framework. */
  void read(ClassNode type) {
    for (AnnotationNode unserved : Annotations.all(type, "Unserved")) {
      String topic = String.valueOf(Annotations.value(unserved, "topic"));
      for (Object pattern : Annotations.list(unserved, "methods")) {
        lines.add(new Support(Support.Kind.UNSERVED_API, (String) pattern, topic));
      }
    }
    readServesApps(type.invisibleAnnotations, nameOf(type.name));
    for (MethodNode method : type.methods) {
      readServesApps(
          method.invisibleAnnotations, nameOf(type.name) + " " + method.name + " " + method.desc);
    }
  }

  private void readServesApps(@Nullable List<AnnotationNode> annotations, String ours) {
    AnnotationNode serves = Annotations.find(annotations, "ServesApps");
    if (serves != null) {
      String role =
          Annotations.value(serves, "as") instanceof String[] constant ? constant[1] : "CALLS";
      Object position = requireNonNullElse(Annotations.value(serves, "position"), 0);
      Object count = requireNonNullElse(Annotations.value(serves, "of"), 0);
      String detail = role + " " + ours + " " + position + " " + count;
      Stream.concat(
              Annotations.list(serves, "value").stream().map(type -> ((Type) type).getClassName()),
              Stream.ofNullable((String) Annotations.value(serves, "name")))
          .forEach(jdk -> lines.add(new Support(Support.Kind.SERVES_APPS, jdk, detail)));
    }
  }

  byte[] toBytes() {
    return lines.stream().map(Support::toLine).collect(Collectors.joining()).getBytes(UTF_8);
  }

  private static String nameOf(String internalName) {
    return internalName.replace('/', '.');
  }
}
