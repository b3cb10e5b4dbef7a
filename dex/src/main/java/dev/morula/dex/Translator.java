package dev.morula.dex;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedClassDef;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;

/** Translates the classes of one dex path. Thread-safe. */
final class Translator {
  /** A class file, and the names of the classes on which its content depends. */
  @SuppressWarnings("ArrayRecordComponent")
  record Translation(byte[] classFile, Set<String> dependencies) {}

  private final Hierarchy shared;
  private final ForwardingConstructors forwarders;
  private final Redirects redirects;

  Translator(
      DexClasses classes,
      ClassLookup outside,
      ForwardingConstructors forwarders,
      Redirects redirects) {
    this.shared = new Hierarchy(classes, outside);
    this.forwarders = forwarders;
    this.redirects = redirects;
  }

  /** Translates a class that the path has. */
  Translation translate(String name) {
    var hierarchy = new Hierarchy(shared);
    DexBackedClassDef definition = Objects.requireNonNull(hierarchy.definition(name));
    boolean isInterface = Modifiers.has(definition.getAccessFlags(), Opcodes.ACC_INTERFACE);
    Owner owner =
        new Owner(
            name,
            Names.superOf(definition),
            Names.interfacesOf(definition),
            isInterface,
            hierarchy,
            forwarders,
            redirects);
    // Only writing a method tells its size, and few are too large, so those cost another attempt.
    Map<String, ClassTranslation.Fit> fits = new HashMap<>();
    while (true) {
      ClassTranslation attempt = new ClassTranslation(definition, owner, fits);
      try {
        byte[] classFile = Substitution.applyTo(attempt.write(), redirects);
        return new Translation(classFile, hierarchy.dependencies());
      } catch (MethodTooLargeException e) {
        String method = attempt.dexMethodOf(e.getMethodName(), e.getDescriptor());
        ClassTranslation.Fit tried = fits.get(method);
        if (tried == ClassTranslation.Fit.TOO_LARGE) {
          throw e;
        }
        fits.put(
            method, tried == null ? ClassTranslation.Fit.SPLIT : ClassTranslation.Fit.TOO_LARGE);
      }
    }
  }
}
