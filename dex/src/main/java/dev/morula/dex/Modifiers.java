package dev.morula.dex;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_STRICT;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_TRANSIENT;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;

import com.android.tools.smali.dexlib2.AccessFlags;

/** The nearest access flags that the JVM allows. ART lets many combinations pass. */
final class Modifiers {
  private Modifiers() {}

  static int ofClass(int dex) {
    return kindOfClass(dex) | (has(dex, ACC_PUBLIC | ACC_PROTECTED) ? ACC_PUBLIC : 0);
  }

  static int ofInnerClass(int dex) {
    return kindOfClass(dex) | visibility(dex) | (dex & ACC_STATIC);
  }

  static int ofField(int dex, boolean inInterface) {
    if (inInterface) {
      return ACC_PUBLIC | ACC_STATIC | ACC_FINAL | (dex & ACC_SYNTHETIC);
    }
    int mutability = has(dex, ACC_VOLATILE) ? ACC_VOLATILE : dex & ACC_FINAL;
    return visibility(dex)
        | mutability
        | (dex & (ACC_STATIC | ACC_TRANSIENT | ACC_SYNTHETIC | ACC_ENUM));
  }

  static int ofMethod(int dex, String name, boolean inInterface) {
    if (name.equals(Names.INITIALIZER)) {
      return ACC_STATIC;
    }
    if (name.equals(Names.CONSTRUCTOR)) {
      return visibility(dex) | (dex & (ACC_VARARGS | ACC_SYNTHETIC));
    }
    int access = dex & (ACC_VARARGS | ACC_SYNTHETIC | ACC_BRIDGE);
    access |= inInterface && !has(dex, ACC_PRIVATE) ? ACC_PUBLIC : visibility(dex);
    if (has(dex, ACC_ABSTRACT)) {
      return (access & ~ACC_PRIVATE) | ACC_ABSTRACT;
    }
    access |= dex & (ACC_STATIC | ACC_STRICT);
    if (inInterface) {
      return access;
    }
    // The code takes the lock by itself; the flag is there for reflection and serialization.
    boolean locks = has(dex, ACC_SYNCHRONIZED | AccessFlags.DECLARED_SYNCHRONIZED.getValue());
    return access | (dex & (ACC_FINAL | ACC_NATIVE)) | (locks ? ACC_SYNCHRONIZED : 0);
  }

  static boolean has(int access, int anyOf) {
    return (access & anyOf) != 0;
  }

  private static int kindOfClass(int dex) {
    if (has(dex, ACC_INTERFACE)) {
      return ACC_INTERFACE | ACC_ABSTRACT | (dex & (ACC_SYNTHETIC | ACC_ANNOTATION));
    }
    return (has(dex, ACC_ABSTRACT) ? ACC_ABSTRACT : dex & ACC_FINAL)
        | (dex & (ACC_SYNTHETIC | ACC_ENUM));
  }

  private static int visibility(int dex) {
    return Integer.lowestOneBit(dex & (ACC_PUBLIC | ACC_PRIVATE | ACC_PROTECTED));
  }
}
