/**
 * Builds an APK from source with artifacts from Maven alone: aapt2, javac, kotlinc, D8 or R8,
 * apksig.
 *
 * <p>An app's folder holds {@code AndroidManifest.xml} and, as it needs them:
 *
 * <ul>
 *   <li>{@code java/}, {@code kotlin/}, {@code res/}, {@code assets/} and {@code libs/} (jars);
 *   <li>{@code libraries.txt}: a {@code group:artifact:version} a line. They come with all that
 *       they need, and an AAR's resources, assets, native libraries and manifest are merged in;
 *   <li>{@code processors.txt}: annotation processors for the Java, in the same form;
 *   <li>{@code proguard.txt}: R8's rules. With it, a folder of apps also yields {@code
 *       NAME-shrunk.apk}.
 * </ul>
 *
 * <p>The framework is {@code android-all}, found on the class path, so apps may use hidden API as
 * system apps do. What depends only on libraries is kept in the user's cache.
 */
@NullMarked
package dev.morula.apkbuilder;

import org.jspecify.annotations.NullMarked;
