/** Resources and databases: what the native library's versions need beside them on a JVM. */
@NullMarked
package dev.morula.runtime.res;

import org.jspecify.annotations.NullMarked;
