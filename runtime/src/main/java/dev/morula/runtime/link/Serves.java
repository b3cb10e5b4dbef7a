package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class whose public static methods replace the framework class's methods of the same name
 * and parameters, native or not. The replacement for an instance method takes the receiver first.
 * {@code Object} stands for any type that is not accessible.
 *
 * <p>If the class belongs to the JDK, which cannot be rewritten, the framework's calls are
 * redirected instead. That also serves members that only Android's {@code java.*} has.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Serves {
  Class<?> value() default void.class;

  /** The binary name, for a class that is not accessible. */
  String name() default "";

  /**
   * Whether the native library binds this class too. Its native methods then stay declared, as the
   * library demands, and the callers of those that we replace are redirected.
   */
  boolean bound() default false;
}
