/**
 * Users. Each has its own uids, data folders, grants, settings and tasks; one is on screen.
 *
 * <p>A started user is booting until the device has booted, then running. It is locked until its
 * credential is given, if it has one, and until then only components that are aware of direct boot
 * are found. A stop first waits for the user's apps to hear of it; a start that comes meanwhile
 * waits for the stop. The system user and the current one never stop.
 *
 * <p>{@link dev.morula.server.packages.user.UserController} belongs to the loop. It publishes each
 * change in the package manager's snapshot, which is where other threads read who is running.
 */
@NullMarked
package dev.morula.server.packages.user;

import org.jspecify.annotations.NullMarked;
