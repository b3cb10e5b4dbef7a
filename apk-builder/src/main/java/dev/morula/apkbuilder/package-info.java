/**
 * Builds an APK from source with artifacts from Maven alone: aapt2, javac, D8, apksig.
 *
 * <p>An app's folder holds {@code AndroidManifest.xml} and, as it needs them, {@code java/}, {@code
 * res/}, {@code assets/} and {@code libs/} (jars to dex into the app). The framework is {@code
 * android-all}, found on the class path, so apps may use hidden API as system apps do.
 */
@NullMarked
package dev.morula.apkbuilder;

import org.jspecify.annotations.NullMarked;
