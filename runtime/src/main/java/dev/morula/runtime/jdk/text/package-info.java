/** Android's {@code java.text} and regular expressions, which stand on ICU. */
@NullMarked
package dev.morula.runtime.jdk.text;

import org.jspecify.annotations.NullMarked;
