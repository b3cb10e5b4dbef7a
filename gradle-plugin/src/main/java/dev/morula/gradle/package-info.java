/**
 * The Gradle plugin {@code dev.morula}. It adds a managed device to the Android Gradle plugin,
 * which makes the tasks, builds the APKs and writes the HTML report. A task runs {@code morula
 * test} in a JVM of its own, so no class of Morula's is loaded into Gradle.
 *
 * <p>Builds use only {@link dev.morula.gradle.MorulaDevice}. Gradle needs the other types public.
 */
@NullMarked
package dev.morula.gradle;

import org.jspecify.annotations.NullMarked;
