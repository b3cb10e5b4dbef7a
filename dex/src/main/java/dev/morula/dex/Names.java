package dev.morula.dex;

import com.android.tools.smali.dexlib2.iface.ClassDef;
import com.android.tools.smali.dexlib2.iface.reference.MethodProtoReference;
import com.android.tools.smali.dexlib2.iface.reference.MethodReference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Dex's names and descriptors, in the JVM's spelling. */
final class Names {
  static final String CONSTRUCTOR = "<init>";
  static final String INITIALIZER = "<clinit>";

  private Names() {}

  /** The internal name of a class or an array. */
  static String of(String descriptor) {
    return descriptor.charAt(0) == 'L'
        ? descriptor.substring(1, descriptor.length() - 1)
        : descriptor;
  }

  static String superOf(ClassDef definition) {
    String descriptor = definition.getSuperclass();
    return descriptor == null ? Hierarchy.OBJECT_NAME : of(descriptor);
  }

  static List<String> interfacesOf(ClassDef definition) {
    Set<String> names = new LinkedHashSet<>();
    for (String descriptor : definition.getInterfaces()) {
      names.add(of(descriptor));
    }
    return List.copyOf(names);
  }

  static String descriptorOf(MethodReference method) {
    return "(" + String.join("", method.getParameterTypes()) + ")" + method.getReturnType();
  }

  static String descriptorOf(MethodProtoReference proto) {
    return "(" + String.join("", proto.getParameterTypes()) + ")" + proto.getReturnType();
  }
}
