package dev.morula.runtime.linker;

import dev.morula.runtime.art.ClassFiles;
import dev.morula.runtime.bionic.Bridge;
import dev.morula.runtime.bionic.CMemory;
import dev.morula.runtime.bionic.Stubs;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Binds native methods to functions. The JVM cannot, since it knows nothing of these libraries. */
final class NativeMethods {
  private static final String PREFIX = "Java_";
  private static final String CRITICAL = "Ldalvik/annotation/optimization/CriticalNative;";
  private static final Pattern ESCAPE = Pattern.compile("_(0\\p{XDigit}{4}|1)?");

  private NativeMethods() {}

  /** Binds each method for which one of these libraries has a function of JNI's name. */
  static void bindByName(List<Library> libraries, ClassLoader loader) {
    List<String> owners =
        libraries.stream()
            .flatMap(library -> library.elf.exports())
            .filter(name -> name.startsWith(PREFIX))
            .map(NativeMethods::ownerOf)
            .distinct()
            .toList();
    for (String owner : owners) {
      Class<?> type;
      try {
        type = Class.forName(owner, /* initialize= */ false, loader);
      } catch (ClassNotFoundException | LinkageError shrunkAway) {
        continue;
      }
      for (MethodNode method : NATIVES.get(type)) {
        String name = PREFIX + mangle(type.getName()) + "_" + mangle(method.name);
        String overload = name + "__" + mangle(method.desc.substring(1, method.desc.indexOf(')')));
        Stream.of(name, overload)
            .flatMapToLong(
                symbol -> libraries.stream().mapToLong(library -> library.addressOf(symbol)))
            .filter(function -> function != 0)
            .findFirst()
            .ifPresent(
                function ->
                    Bridge.register(
                        type,
                        CMemory.lasting(method.name),
                        CMemory.lasting(method.desc),
                        function));
      }
    }
  }

  /** What the JVM is to call for a method whose function this is. */
  public static long entryOf(Class<?> type, String name, String descriptor, long function) {
    boolean critical =
        NATIVES.get(type).stream()
            .filter(
                method ->
                    method.name.equals(name)
                        && method.desc.equals(descriptor)
                        && method.invisibleAnnotations != null)
            .flatMap(method -> method.invisibleAnnotations.stream())
            .anyMatch(annotation -> annotation.desc.equals(CRITICAL));
    return critical ? Stubs.critical(function) : function;
  }

  /** From the class file, since reflection would load each class that any method names. */
  private static final ClassValue<List<MethodNode>> NATIVES =
      new ClassValue<>() {
        @Override
        protected List<MethodNode> computeValue(Class<?> type) {
          byte[] classFile = ClassFiles.of(type);
          var node = new ClassNode();
          if (classFile != null) {
            new ClassReader(classFile).accept(node, ClassReader.SKIP_CODE);
          }
          return node.methods.stream()
              .filter(method -> (method.access & Opcodes.ACC_NATIVE) != 0)
              .toList();
        }
      };

  static String ownerOf(String symbol) {
    String withoutSignature = symbol.substring(PREFIX.length()).replaceFirst("__(?![01]).*", "");
    String method =
        ESCAPE
            .matcher(withoutSignature)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        escape.group(1) == null
                            ? "."
                            : escape.group(1).equals("1")
                                ? "_"
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    return method.substring(0, Math.max(0, method.lastIndexOf('.')));
  }

  static String mangle(String name) {
    var mangled = new StringBuilder();
    name.chars()
        .forEach(
            c ->
                mangled.append(
                    switch (c) {
                      case '.', '/' -> "_";
                      case '_' -> "_1";
                      case ';' -> "_2";
                      case '[' -> "_3";
                      default ->
                          c < 128 && Character.isLetterOrDigit(c)
                              ? Character.toString(c)
                              : "_0%04x".formatted(c);
                    }));
    return mangled.toString();
  }
}
