/** An app's calls that load native libraries. */
@NullMarked
package dev.morula.runtime.jdk.jni;

import org.jspecify.annotations.NullMarked;
