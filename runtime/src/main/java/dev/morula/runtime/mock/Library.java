package dev.morula.runtime.mock;

import org.objectweb.asm.Opcodes;

/** A mocking library, and which methods its agent hooks. */
enum Library {
  MOCKK("io.mockk.proxy.android.AndroidMockKDispatcher"),
  DEXMAKER("com.android.dx.mockito.inline.MockMethodDispatcher");

  final String dispatcher;

  Library(String dispatcher) {
    this.dispatcher = dispatcher;
  }

  static Library of(Object part) {
    return part.getClass().getName().startsWith("io.mockk.") ? MOCKK : DEXMAKER;
  }

  /** For a method that is no constructor. The owner has its internal name. */
  boolean hooks(String owner, int access, String name) {
    boolean isPrivate = (access & Opcodes.ACC_PRIVATE) != 0;
    boolean hiddenInJdk =
        owner.startsWith("java/") && (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) == 0;
    // Those are the parts of a method that the translator has split.
    boolean ours = isPrivate && (access & Opcodes.ACC_SYNTHETIC) != 0;
    return (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_BRIDGE | Opcodes.ACC_NATIVE)) == 0
        && !name.equals("<clinit>")
        && !hiddenInJdk
        && !ours
        && (!owner.equals("java/lang/Object") || name.equals("equals") || name.equals("toString"))
        && (this == MOCKK
            ? !owner.equals("java/lang/Throwable") && !owner.equals("java/lang/Exception")
            : !isPrivate);
  }
}
