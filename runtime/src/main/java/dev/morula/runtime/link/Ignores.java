package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares methods of a served class or a facade that rightly do nothing here, such as scheduling
 * hints. They return zero, false or null.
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
