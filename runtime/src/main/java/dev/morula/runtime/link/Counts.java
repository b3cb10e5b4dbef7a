package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares methods of the framework that work here, but not in every way as on a phone. An app's
 * first call in each process is counted in {@code dumpsys unsupported}.
 *
 * <p>On a static method, it counts only the overloads whose operands that method takes, and only
 * when it returns true for them.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
@Repeatable(Counts.All.class)
public @interface Counts {
  /** What the app does not get, in words that can follow "Morula does not support". */
  String feature();

  /** Each as {@code CLASS#METHOD}. */
  String[] methods();

  /** Holds repeated declarations. */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface All {
    Counts[] value();
  }
}
