package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares methods of a served class or a facade that rightly do nothing here: hints, and questions
 * to which the true answer is zero, false or null. If an app could tell the difference from a
 * phone, use {@link Lacks}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Ignores.All.class)
public @interface Ignores {
  String reason();

  /** Method names; each covers all its overloads. */
  String[] methods();

  /** Holds repeated declarations. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface All {
    Ignores[] value();
  }
}
