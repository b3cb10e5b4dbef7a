/**
 * The dialog behind {@code Activity.requestPermissions}.
 *
 * <p>It asks once for each group of permissions that the app has declared and does not hold. After
 * one refusal the app is told to show its rationale; after a second the user is not asked again.
 */
@NullMarked
package dev.morula.permissions;

import org.jspecify.annotations.NullMarked;
