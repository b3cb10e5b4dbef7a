package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code static native} method that reaches a framework member which Java's access rules
 * hide. The linker writes its body.
 *
 * <p>The member has the accessor's name, unless {@link #member} gives one ({@code <init>} for a
 * constructor). An instance member takes the receiver first. A field is read by an accessor that
 * returns a value and written by one that returns nothing. {@code Object} stands for any type that
 * is not accessible. For a method that we replace, the accessor runs Android's original.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Hidden {
  Class<?> value() default void.class;

  /** The binary name, for a class that is not accessible. */
  String name() default "";

  String member() default "";
}
