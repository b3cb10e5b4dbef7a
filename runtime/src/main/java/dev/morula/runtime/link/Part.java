package dev.morula.runtime.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field of a {@link Facade} whose object serves some of the facade's methods. The part's
 * class extends the same AIDL {@code Default}, and may have declarations such as {@link Ignores} of
 * its own. The linker sends it each method that it overrides. A method that two of them serve fails
 * the link.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Part {}
