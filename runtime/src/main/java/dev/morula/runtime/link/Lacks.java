package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares methods of a served class or a facade that do something on a phone, and nothing here.
 * They return zero, false or null, since the app can go on, and each call is counted in {@code
 * dumpsys unsupported}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Lacks.All.class)
public @interface Lacks {
  /** What the app does not get, in words that can follow "Morula does not support". */
  String feature();

  /** Method names; each covers all its overloads. */
  String[] methods();

  /** Holds repeated declarations. */
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface All {
    Lacks[] value();
  }
}
