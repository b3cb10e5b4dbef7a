package dev.morula.dex;

import com.android.tools.smali.dexlib2.dexbacked.DexBackedClassDef;
import com.android.tools.smali.dexlib2.dexbacked.DexBackedMethod;
import com.android.tools.smali.dexlib2.iface.Annotation;
import com.android.tools.smali.dexlib2.iface.AnnotationElement;
import com.android.tools.smali.dexlib2.iface.Field;
import com.android.tools.smali.dexlib2.iface.Method;
import com.android.tools.smali.dexlib2.iface.MethodImplementation;
import com.android.tools.smali.dexlib2.iface.value.AnnotationEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.EncodedValue;
import com.android.tools.smali.dexlib2.iface.value.IntEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.NullEncodedValue;
import com.android.tools.smali.dexlib2.iface.value.StringEncodedValue;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One attempt at writing one class. */
final class ClassTranslation {
  /** How a method's code is written, from the best way to the last resort. */
  enum Fit {
    WHOLE,
    SPLIT,
    TOO_LARGE
  }

  /** The last version in which, as on ART, any method of a class may set its final fields. */
  private static final int CLASS_VERSION = Opcodes.V1_8;

  private static final int MAX_ARGUMENT_SLOTS = 255;

  private static final String CRITICAL_NATIVE = "Ldalvik/annotation/optimization/CriticalNative;";
  private static final String RETENTION = "Ljava/lang/annotation/Retention;";

  private final DexBackedClassDef definition;
  private final Owner owner;
  private final Map<String, Fit> fits;
  private final Annotations annotations;
  private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);

  /** The initial values of static fields that a class file cannot hold as constants. */
  private final Map<Field, Object> computedStatics = new LinkedHashMap<>();

  /** The methods that were split, by the start of their parts' names. */
  private final Map<String, String> split = new HashMap<>();

  /** {@code fits} has, by name and descriptor, the methods that did not fit at first. */
  ClassTranslation(DexBackedClassDef definition, Owner owner, Map<String, Fit> fits) {
    this.definition = definition;
    this.owner = owner;
    this.fits = fits;
    this.annotations = new Annotations(definition.getAnnotations());
  }

  byte[] write() {
    int access = classAccess();
    out.visit(
        CLASS_VERSION,
        access,
        owner.name(),
        annotations.signature(),
        owner.superName(),
        owner.interfaces().toArray(new String[0]));
    out.visitSource(definition.getSourceFile(), null);
    annotations.write(type -> out.visitAnnotation(type, true), owner.hierarchy());
    if (Modifiers.has(access, Opcodes.ACC_ANNOTATION) && !annotations.has(RETENTION)) {
      // ART shows every annotation that dex marks as visible. The JDK also asks the annotation's
      // class.
      AnnotationVisitor retention = out.visitAnnotation(RETENTION, true);
      retention.visitEnum("value", "Ljava/lang/annotation/RetentionPolicy;", "RUNTIME");
      retention.visitEnd();
    }
    Nesting.write(out, owner.name(), annotations, owner.hierarchy());
    for (Field field : definition.getFields()) {
      writeField(field);
    }
    for (DexBackedMethod method : definition.getMethods()) {
      writeMethod(method);
    }
    if (!computedStatics.isEmpty()) {
      writeInitializer();
    }
    owner.forwarders().write(out, owner.name(), owner.superName());
    out.visitEnd();
    return out.toByteArray();
  }

  /** The name and descriptor of the dex method that a written method is, or is a part of. */
  String dexMethodOf(String name, String descriptor) {
    return split.getOrDefault(name.substring(0, name.lastIndexOf('$') + 1), name + descriptor);
  }

  private int classAccess() {
    int access = Modifiers.ofClass(definition.getAccessFlags());
    // R8 may widen only what reflection reports, and Proxy acts on that.
    if (annotations.system("InnerClass", "accessFlags") instanceof IntEncodedValue reported) {
      access |= reported.getValue() & Opcodes.ACC_PUBLIC;
    }
    return owner.isInterface() ? access : access | Opcodes.ACC_SUPER;
  }

  private void writeField(Field field) {
    EncodedValue initial = field.getInitialValue();
    Object value =
        initial == null || initial instanceof NullEncodedValue
            ? null
            : Constants.of(initial, owner.hierarchy());
    boolean isPrimitive = Kind.of(Type.getType(field.getType())) != Kind.REFERENCE;
    boolean isString =
        field.getType().equals("Ljava/lang/String;")
            && value instanceof String text
            && Constants.fits(text);
    if (value != null && !isPrimitive && !isString) {
      computedStatics.put(field, value);
    }
    Annotations own = new Annotations(field.getAnnotations());
    int access = Modifiers.ofField(field.getAccessFlags(), owner.isInterface());
    FieldVisitor visitor =
        out.visitField(
            access,
            field.getName(),
            field.getType(),
            own.signature(),
            isPrimitive || isString ? value : null);
    own.write(type -> visitor.visitAnnotation(type, true), owner.hierarchy());
    visitor.visitEnd();
  }

  private void writeMethod(DexBackedMethod method) {
    String name = method.getName();
    String descriptor = Names.descriptorOf(method);
    if (Type.getArgumentsAndReturnSizes(descriptor) >> 2
        > MAX_ARGUMENT_SLOTS
            + (Modifiers.has(method.getAccessFlags(), Opcodes.ACC_STATIC) ? 1 : 0)) {
      // The JVM would refuse the whole class. Without it, only a use of this method fails.
      return;
    }
    Annotations own = new Annotations(method.getAnnotations());
    int access = Modifiers.ofMethod(method.getAccessFlags(), name, owner.isInterface());
    MethodVisitor visitor =
        out.visitMethod(
            access,
            name,
            descriptor,
            own.signature(),
            own.classesIn("Throws").toArray(new String[0]));
    writeParameters(visitor, method, own);
    writeDefaultValue(visitor, name);
    if (own.has(CRITICAL_NATIVE)) {
      // Reflection does not show it, and the binding of the method needs it.
      visitor.visitAnnotation(CRITICAL_NATIVE, false).visitEnd();
    }
    own.write(type -> visitor.visitAnnotation(type, true), owner.hierarchy());
    MethodImplementation code = method.getImplementation();
    if (code != null) {
      visitor.visitCode();
      if (name.equals(Names.INITIALIZER)) {
        setComputedStatics(visitor);
      }
      try {
        writeCode(visitor, method, code, fits.getOrDefault(name + descriptor, Fit.WHOLE));
      } catch (IllegalArgumentException | IndexOutOfBoundsException | ClassCastException e) {
        throw new IllegalArgumentException(name + descriptor + ": " + e.getMessage(), e);
      }
      visitor.visitMaxs(0, 0);
    }
    visitor.visitEnd();
  }

  private void writeCode(MethodVisitor visitor, Method method, MethodImplementation code, Fit fit) {
    switch (fit) {
      case WHOLE -> MethodBody.of(owner, method, code).write(visitor);
      case SPLIT ->
          new SplitMethod(MethodBody.of(owner, method, code), newPartPrefix(method))
              .write(out, visitor, Type.getType(method.getReturnType()));
      case TOO_LARGE -> {
        visitor.visitTypeInsn(Opcodes.NEW, "java/lang/VerifyError");
        visitor.visitInsn(Opcodes.DUP);
        visitor.visitLdcInsn(
            owner.name()
                + "."
                + method.getName()
                + " is too large for the JVM, and cannot be split");
        visitor.visitMethodInsn(
            Opcodes.INVOKESPECIAL,
            "java/lang/VerifyError",
            Names.CONSTRUCTOR,
            "(Ljava/lang/String;)V",
            false);
        visitor.visitInsn(Opcodes.ATHROW);
      }
    }
  }

  private String newPartPrefix(Method method) {
    String prefix =
        method.getName().replace("<", "").replace(">", "") + "$split" + split.size() + "$";
    split.put(prefix, method.getName() + Names.descriptorOf(method));
    return prefix;
  }

  private void writeParameters(MethodVisitor visitor, DexBackedMethod method, Annotations own) {
    List<? extends EncodedValue> names = own.systemArray("MethodParameters", "names");
    List<? extends EncodedValue> flags = own.systemArray("MethodParameters", "accessFlags");
    for (int i = 0; i < Math.min(names.size(), flags.size()); i++) {
      visitor.visitParameter(
          names.get(i) instanceof StringEncodedValue name ? name.getValue() : null,
          ((IntEncodedValue) flags.get(i)).getValue());
    }
    List<? extends Set<? extends Annotation>> annotated = method.getParameterAnnotations();
    int count = Math.min(annotated.size(), method.getParameterTypes().size());
    if (count > 0 && method.getName().equals(Names.CONSTRUCTOR)) {
      // The parameters that a compiler adds to a constructor are not in the list.
      visitor.visitAnnotableParameterCount(count, true);
    }
    for (int i = 0; i < count; i++) {
      int parameter = i;
      new Annotations(annotated.get(i))
          .write(
              type -> visitor.visitParameterAnnotation(parameter, type, true), owner.hierarchy());
    }
  }

  private void writeDefaultValue(MethodVisitor visitor, String methodName) {
    if (owner.isInterface()
        && annotations.system("AnnotationDefault", "value")
            instanceof AnnotationEncodedValue defaults) {
      for (AnnotationElement element : defaults.getElements()) {
        if (element.getName().equals(methodName)) {
          AnnotationVisitor value = visitor.visitAnnotationDefault();
          Annotations.writeValue(value, null, element.getValue(), owner.hierarchy());
          value.visitEnd();
        }
      }
    }
  }

  private void writeInitializer() {
    MethodVisitor visitor =
        out.visitMethod(Opcodes.ACC_STATIC, Names.INITIALIZER, "()V", null, null);
    visitor.visitCode();
    setComputedStatics(visitor);
    visitor.visitInsn(Opcodes.RETURN);
    visitor.visitMaxs(0, 0);
    visitor.visitEnd();
  }

  private void setComputedStatics(MethodVisitor visitor) {
    computedStatics.forEach(
        (field, value) -> {
          if (value instanceof Type type && type.getSort() != Type.METHOD) {
            Constants.pushClass(visitor, type);
          } else {
            Constants.push(visitor, value);
          }
          visitor.visitFieldInsn(Opcodes.PUTSTATIC, owner.name(), field.getName(), field.getType());
        });
    computedStatics.clear();
  }
}
