/** The JVM's own tools, on an app: a debugger, the flight recorder and JaCoCo. */
@NullMarked
package dev.morula.runtime.tools;

import org.jspecify.annotations.NullMarked;
