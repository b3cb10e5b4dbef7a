package dev.morula.dex;

import com.android.tools.smali.dexlib2.iface.Annotation;
import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.Method;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Tells from the dex alone which classes have JUnit tests, so also of those that cannot load. */
public final class TestClasses {
  private static final Set<String> MARKS = Set.of("Lorg/junit/Test;", "Lorg/junit/runner/RunWith;");
  private static final int MAX_DEPTH = 100;

  private final DexClasses classes;

  public TestClasses(Path apk) throws IOException {
    var files = new DexFiles(DexSource.in(apk));
    List<ClassIndex> indexes = new ArrayList<>();
    for (int number = 0; number < files.count(); number++) {
      indexes.add(new ClassIndex(files.index(number)));
    }
    classes = new DexClasses(files, indexes);
  }

  /** Whether a runner would have run this class. */
  public boolean hasTests(String binaryName) {
    ClassDef type = classes.definition(binaryName.replace('.', '/'));
    if (type == null || (type.getAccessFlags() & Opcodes.ACC_ABSTRACT) != 0) {
      return false;
    }
    boolean namedAsTests = false;
    String parent = "";
    for (int depth = 0; type != null && depth < MAX_DEPTH; depth++) {
      if (isMarked(type.getAnnotations())) {
        return true;
      }
      for (Method method : type.getVirtualMethods()) {
        if (isMarked(method.getAnnotations())) {
          return true;
        }
        namedAsTests |=
            method.getName().startsWith("test") && Names.descriptorOf(method).equals("()V");
      }
      parent = String.valueOf(Names.superOf(type));
      if (parent.equals("junit/framework/TestCase")) {
        return namedAsTests;
      }
      type = classes.definition(parent);
    }
    // What a superclass from elsewhere holds cannot be told, so there the names decide.
    return !parent.equals("java/lang/Object") && (namedAsTests || binaryName.matches(".*Tests?"));
  }

  private static boolean isMarked(Set<? extends Annotation> annotations) {
    return annotations.stream().map(Annotation::getType).anyMatch(MARKS::contains);
  }
}
