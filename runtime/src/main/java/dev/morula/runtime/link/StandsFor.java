package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a class that takes the place of one that libcore has and the JDK lacks. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface StandsFor {
  /** The missing class's binary name. */
  String value();
}
