/**
 * The life of a JVM in zygote's pool: it loads the framework, waits, and becomes a process of the
 * device.
 */
@NullMarked
package dev.morula.runtime.zygote;

import org.jspecify.annotations.NullMarked;
