package dev.morula.dex;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedClassDef;
import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.Field;
import com.android.tools.smali.dexlib2.iface.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The class definitions of a dex path, by internal name. */
record DexClasses(DexFiles files, List<ClassIndex> indexes) implements ClassLookup {
  /** The number of the first file that has the class, or -1. */
  int fileOf(String name) {
    for (int number = 0; number < indexes.size(); number++) {
      if (indexes.get(number).classDefOf(name) >= 0) {
        return number;
      }
    }
    return -1;
  }

  /**
   * Whether a file may have had constructors inlined, which D8 never does. Of the files that a tool
   * writes in one run, only the first has its mark.
   */
  boolean mayInline(int number) {
    int marked = number;
    while (indexes.get(marked).maker() == Maker.UNKNOWN && files.followsAnother(marked)) {
      marked--;
    }
    return indexes.get(marked).maker() != Maker.D8;
  }

  /** In their order. */
  SortedSet<String> namesStartingWith(String prefix) {
    SortedSet<String> names = new TreeSet<>();
    indexes.forEach(index -> names.addAll(index.namesStartingWith(prefix)));
    return names;
  }

  @Nullable DexBackedClassDef definition(String name) {
    int number = fileOf(name);
    return number < 0
        ? null
        : files.get(number).getClassSection().get(indexes.get(number).classDefOf(name));
  }

  @Override
  public @Nullable Header find(String name) {
    ClassDef found = definition(name);
    if (found == null) {
      return null;
    }
    int access = Modifiers.ofClass(found.getAccessFlags());
    return new Header(
        (access & Opcodes.ACC_PUBLIC) != 0,
        (access & Opcodes.ACC_INTERFACE) != 0,
        Names.superOf(found),
        Names.interfacesOf(found));
  }

  @Override
  public Map<String, Integer> members(String name) {
    Map<String, Integer> members = new HashMap<>();
    ClassDef found = definition(name);
    if (found != null) {
      for (Field field : found.getFields()) {
        members.put(field.getName() + ":" + field.getType(), field.getAccessFlags());
      }
      for (Method method : found.getMethods()) {
        members.put(method.getName() + ":" + Names.descriptorOf(method), method.getAccessFlags());
      }
    }
    return members;
  }
}
