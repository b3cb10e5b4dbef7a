/**
 * The package manager: what is installed, what it declares, and what it is allowed.
 *
 * <p>{@link dev.morula.server.pm.Packages} is an immutable snapshot of one user's packages that any
 * thread reads without a lock; {@link dev.morula.server.pm.PackageRegistry} holds the current one.
 * A package is its APK, read by the framework's own parser, and its setting: an app id, and each
 * user's enabled states and grants. Nothing here runs on the loop or waits for it, except through
 * listeners.
 *
 * <p>The settings file is the one commit point. An install puts its code in a new folder, writes
 * the file, and only then deletes the old folder; the boot scan deletes folders that the file does
 * not name. So a kill at any moment leaves the old version or the new, whole.
 *
 * <p>The {@code android} package and the apps of the image count as signed with the platform key. A
 * snapshot shows everything; what an app may know of it is decided by {@link
 * dev.morula.server.pm.Visibility}, where the app asks.
 */
@NullMarked
package dev.morula.server.pm;

import org.jspecify.annotations.NullMarked;
