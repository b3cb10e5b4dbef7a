package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that serves every native method of the framework classes which nothing else serves.
 * The linker gives each such method a body that calls this class's {@code public static Object
 * call(String method, Object[] arguments)}. The method is named by its class, name and descriptor,
 * as in {@code android/opengl/GLES20.glFlush()V}, and a receiver is left out.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Binds {
  Class<?>[] value();
}
