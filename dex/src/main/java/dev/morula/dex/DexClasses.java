package dev.morula.dex;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedClassDef;
import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.Field;
import com.android.tools.smali.dexlib2.iface.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The class definitions of a dex path, by internal name. */
record DexClasses(DexFiles files, ClassIndex index) implements ClassLookup {
  @Nullable DexBackedClassDef definition(String name) {
    int row = index.rowOf(name);
    if (row < 0) {
      return null;
    }
    ClassIndex.Location location = index.locationAt(row);
    return files.get(location.dex()).getClassSection().get(location.classDef());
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
