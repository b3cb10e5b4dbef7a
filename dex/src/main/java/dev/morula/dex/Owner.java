package dev.morula.dex;

import java.util.List;
import org.objectweb.asm.Type;

/** The class being translated, with what its code may ask about the rest of the program. */
record Owner(
    String name,
    String superName,
    List<String> interfaces,
    boolean isInterface,
    Hierarchy hierarchy,
    ForwardingConstructors forwarders,
    Redirects redirects) {
  Type type() {
    return Type.getObjectType(name);
  }
}
