package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares methods of a facade that a phone refuses to every app that could call them here. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Refuses.All.class)
public @interface Refuses {
  /** The exception's message. */
  String reason();

  /** What is thrown. It must have a constructor that takes the message. */
  Class<? extends RuntimeException> with() default SecurityException.class;

  /**
   * The permission that a phone would ask for. A caller that holds it, as a test with the shell's
   * identity may, is told that the method is not supported.
   */
  String unless() default "";

  /** Method names; each covers all its overloads. */
  String[] methods();

  /** Holds repeated declarations. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface All {
    Refuses[] value();
  }
}
