package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sends what an app's own code does with classes of the JDK to our version.
 *
 * <p>On a class, its public static methods take the calls of the methods with the same name and
 * parameters. The replacement for an instance method takes the receiver first, and also the calls
 * that name a subclass.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface ServesApps {
  Class<?>[] value() default {};

  /** The binary name, for a class that is not accessible. */
  String name() default "";

  Role as() default Role.CALLS;

  /** Which argument an {@link Role#ARGUMENT} takes. */
  int position() default 0;

  /** Limits an {@link Role#ARGUMENT} to the constructors with so many parameters. */
  int of() default 0;

  /** What the annotated class or method does. */
  enum Role {
    CALLS,
    /** The class's methods take the calls of {@code now} on the classes that they return. */
    NOW,
    /** The class is created and extended in place of the JDK's, which is its superclass. */
    SUBCLASS,
    /**
     * The method is given a constructor's argument of its type, and returns the one to pass
     * instead.
     */
    ARGUMENT,
    /** The method is given each object that the constructor without parameters has made. */
    NEW_OBJECT,

    /** The method is given each object that any constructor has made. */
    ANY_NEW_OBJECT
  }
}
