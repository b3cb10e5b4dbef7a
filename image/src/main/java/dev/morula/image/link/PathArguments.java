package dev.morula.image.link;

import java.util.Map;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Maps Android's absolute paths, and applies scoped storage, where the framework opens a file that
 * an app has named.
 */
final class PathArguments {
  private static final String FILE = "java/io/File";

  /** The method of {@code AppPaths} that each constructor's argument passes through. */
  private static final Map<String, String> FILTERS =
      Map.of(
          FILE,
          "toHost",
          "java/io/FileInputStream",
          "toRead",
          "java/io/FileOutputStream",
          "toWrite");

  private static final Pattern FOR_APPS =
      Pattern.compile(
          "android/(graphics|media|net|widget|database)/.*|android/content/ContentResolver");

  private PathArguments() {}

  static boolean applyTo(String caller, Method called) {
    return called.name().equals("<init>")
        && FILTERS.containsKey(called.owner())
        && (called.descriptor().equals("(Ljava/lang/String;)V")
            || called.descriptor().equals("(L" + FILE + ";)V"))
        && FOR_APPS.matcher(caller).matches();
  }

  static void mapBefore(MethodInsnNode call, MethodNode method) {
    Type argument = Type.getArgumentTypes(call.desc)[0];
    method.instructions.insertBefore(
        call,
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            "dev/morula/runtime/jdk/AppPaths",
            FILTERS.get(call.owner),
            Type.getMethodDescriptor(argument, argument)));
  }
}
