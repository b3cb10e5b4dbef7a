package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a subclass of an AIDL interface's {@code Default} class that overrides only the methods it
 * serves. The linker makes it a subclass of the interface's {@code Stub}, so {@code asBinder()} is
 * the Binder to publish, and makes the remaining methods throw by name.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Facade {}
