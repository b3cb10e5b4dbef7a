/**
 * What the framework expects of Android's {@code java.*} and the JDK lacks or does differently. The
 * JDK cannot be rewritten without losing the AOT cache, so the framework's calls come here instead.
 */
@NullMarked
package dev.morula.runtime.jdk;

import org.jspecify.annotations.NullMarked;
