package dev.morula.runtime.loader;

import static java.util.Objects.requireNonNullElse;

import android.os.Build;
import android.util.Log;
import dalvik.system.VMRuntime;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/**
 * The members of the framework that an app's reflection does not find.
 *
 * <p>The image has no list of the SDK, so this goes by what the classes say. A member that is
 * marked {@code UnsupportedAppUsage} is hidden above the target that the mark names. One with no
 * mark is hidden if it is neither public nor protected, since it cannot be part of the SDK.
 */
public final class HiddenApi {
  /** The argument with which the activity manager starts a process that is under the rules. */
  public static final String ENFORCE = "--enforce-hidden-api";

  private static final String MARK = "Landroid/compat/annotation/UnsupportedAppUsage;";

  /** AOSP's lists of members without a mark close at this target, at the latest. */
  private static final int LAST_UNMARKED_TARGET = Build.VERSION_CODES.R;

  /** For each class, the highest target of its marked members, by name and descriptor. */
  private static final ClassValue<Map<String, Integer>> MARKS =
      new ClassValue<>() {
        @Override
        protected Map<String, Integer> computeValue(Class<?> type) {
          return marksOf(type);
        }
      };

  private static volatile boolean enforced;
  private static volatile List<String> exemptPrefixes = List.of();

  private HiddenApi() {}

  public static void enforce() {
    enforced = true;
  }

  /** As {@code VMRuntime.setHiddenApiExemptions}. */
  public static void exempt(List<String> prefixes) {
    exemptPrefixes = prefixes;
  }

  /** With {@code warn}, a hidden member is logged as ART logs it. */
  public static boolean hides(Member member, boolean warn) {
    Class<?> owner = member.getDeclaringClass();
    if (!enforced || !isOfFramework(owner)) {
      return false;
    }
    String key =
        switch (member) {
          case Field field -> field.getName() + ":" + field.getType().descriptorString();
          case Method method -> method.getName() + Type.getMethodDescriptor(method);
          default -> "<init>" + Type.getConstructorDescriptor((Constructor<?>) member);
        };
    String signature = owner.descriptorString() + "->" + key;
    boolean mayBeSdk =
        Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers());
    int lastTarget =
        MARKS.get(owner).getOrDefault(key, mayBeSdk ? Integer.MAX_VALUE : LAST_UNMARKED_TARGET);
    boolean hidden =
        VMRuntime.getRuntime().getTargetSdkVersion() > lastTarget
            && exemptPrefixes.stream().noneMatch(signature::startsWith);
    if (hidden && warn) {
      Log.w(
          "hiddenapi",
          "Accessing hidden "
              + (member instanceof Field ? "field " : "method ")
              + signature
              + " (reflection, denied)");
    }
    return hidden;
  }

  private static boolean isOfFramework(Class<?> type) {
    return BootClassLoader.stands(type.getClassLoader())
        && !type.isHidden()
        && (type.getName().startsWith("android.")
            || type.getName().startsWith("com.android.internal."));
  }

  private static Map<String, Integer> marksOf(Class<?> type) {
    var node = new ClassNode();
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
    } catch (IOException e) {
      throw new UncheckedIOException("The image lacks " + type, e);
    }
    Map<String, Integer> marks = new HashMap<>();
    node.fields.forEach(
        field -> note(marks, field.name + ":" + field.desc, field.invisibleAnnotations));
    node.methods.forEach(
        method -> note(marks, method.name + method.desc, method.invisibleAnnotations));
    return marks;
  }

  private static void note(
      Map<String, Integer> marks, String key, @Nullable List<AnnotationNode> annotations) {
    for (AnnotationNode mark : requireNonNullElse(annotations, List.<AnnotationNode>of())) {
      if (mark.desc.equals(MARK)) {
        List<Object> values = requireNonNullElse(mark.values, List.of());
        int limit = values.indexOf("maxTargetSdk");
        // ART opens again what was closed at R under this bug's number.
        boolean reopened = values.contains(170729553L);
        marks.put(key, limit < 0 || reopened ? Integer.MAX_VALUE : (Integer) values.get(limit + 1));
      }
    }
  }
}
