/** The events that every process writes for {@code morula trace}. */
@NullMarked
package dev.morula.protocol.trace;

import org.jspecify.annotations.NullMarked;
