/**
 * The screens on which the user answers an app: for permissions, roles, installs and uninstalls.
 *
 * <p>The dialog behind {@code Activity.requestPermissions} asks once for each group of permissions
 * that the app has declared and does not hold. After one refusal the app is told to show its
 * rationale; after a second the user is not asked again. Ids and texts are those of Android's own
 * screens, by which UI tests find them.
 */
@NullMarked
package dev.morula.permissions;

import org.jspecify.annotations.NullMarked;
