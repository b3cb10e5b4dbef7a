package dev.morula.image.link;

import static java.util.Objects.requireNonNull;

import dev.morula.protocol.Support;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.objectweb.asm.tree.ClassNode;

/** Links the framework with our own classes. */
public final class Linker {
  private static final String OWN_PACKAGE = "dev/morula/";
  private static final int BATCH = 1000;

  private Linker() {}

  /**
   * Writes the linked framework and the linked copy of {@code own}, with the support manifest in
   * it.
   *
   * @param own the content of our jars and their dependencies, by entry name
   */
  public static void link(
      Path androidAll,
      Path nativeLibrary,
      SortedMap<String, byte[]> own,
      Path frameworkJar,
      Path ownJar,
      DoubleConsumer progress)
      throws IOException {
    var declarations = new Declarations();
    own.forEach(
        (name, content) -> {
          if (isOwnClass(name)) {
            declarations.read(AndroidAll.parse(content));
          }
        });
    try (var framework = new AndroidAll(androidAll);
        var frameworkOut = new StoredZip(frameworkJar);
        var ownOut = new StoredZip(ownJar)) {
      var library = new NativeLibrary(Files.readAllBytes(nativeLibrary));
      var manifest = new SupportManifest();
      var rewriter = new ClassRewriter(framework, declarations, library, manifest);
      Function<String, ClassNode> ownClasses =
          name -> AndroidAll.parse(requireNonNull(own.get(name + ".class")));
      for (Map.Entry<String, byte[]> entry : own.entrySet()) {
        byte[] content = entry.getValue();
        if (isOwnClass(entry.getKey())) {
          content = rewriter.rewriteOwnClass(content, ownClasses);
        }
        ownOut.addAll(Desugarer.desugar(entry.getKey(), content));
      }
      List<String> names = new ArrayList<>(framework.frameworkClasses());
      names.removeAll(declarations.standIns().keySet());
      for (int start = 0; start < names.size(); start += BATCH) {
        List<String> batch = names.subList(start, Math.min(start + BATCH, names.size()));
        List<byte[]> rewritten =
            batch.parallelStream()
                .map(name -> rewriter.rewriteFrameworkClass(framework.entry(name + ".class")))
                .toList();
        for (int i = 0; i < batch.size(); i++) {
          frameworkOut.add(batch.get(i) + ".class", rewritten.get(i));
        }
        progress.accept((double) start / names.size());
      }
      for (String name : framework.frameworkResources()) {
        frameworkOut.add(name, framework.entry(name));
      }
      ownOut.add(Support.MANIFEST, manifest.toBytes());
    }
  }

  static boolean isOwnClass(String entry) {
    return entry.startsWith(OWN_PACKAGE) && entry.endsWith(".class");
  }
}
