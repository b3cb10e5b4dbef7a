package dev.morula.image.link;

import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Maps Android's absolute paths where the framework opens a file that an app has named. */
final class PathArguments {
  private static final Set<String> OPENERS =
      Set.of("java/io/File", "java/io/FileInputStream", "java/io/FileOutputStream");
  private static final Pattern FOR_APPS =
      Pattern.compile("android/(graphics|media|net|widget|database)/.*");

  private PathArguments() {}

  static boolean applyTo(String caller, Method called) {
    return called.name().equals("<init>")
        && OPENERS.contains(called.owner())
        && called.descriptor().equals("(Ljava/lang/String;)V")
        && FOR_APPS.matcher(caller).matches();
  }

  static void mapBefore(MethodInsnNode call, MethodNode method) {
    method.instructions.insertBefore(
        call,
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            "dev/morula/runtime/jdk/AppPaths",
            "toHost",
            "(Ljava/lang/String;)Ljava/lang/String;"));
  }
}
