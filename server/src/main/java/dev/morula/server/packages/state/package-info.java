/**
 * What is installed, what it declares, and what it is allowed.
 *
 * <p>{@link dev.morula.server.packages.state.Packages} is an immutable snapshot of one user's
 * packages that any thread reads without a lock; {@link
 * dev.morula.server.packages.state.PackageRegistry} holds the current one. A package is its APK and
 * its setting: an app id, and each user's enabled states and grants. Nothing here waits for the
 * loop, except through listeners.
 *
 * <p>The {@code android} package and the apps of the image count as signed with the platform key. A
 * snapshot shows everything; what an app may know of it is decided by {@link
 * dev.morula.server.packages.state.Visibility}, where the app asks.
 */
@NullMarked
package dev.morula.server.packages.state;

import org.jspecify.annotations.NullMarked;
