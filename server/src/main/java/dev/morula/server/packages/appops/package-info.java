/**
 * App ops: the switches, beside permissions, that say what a package may do.
 *
 * <p>An op's mode is the one that was set for the package; else, if the op stands for a runtime
 * permission, it follows the grant; else it is the op's default. Modes that were set survive a
 * reboot and end with the package. The last use and refusal of each op are kept until the device
 * stops.
 *
 * <p>A permission that was granted "only this time" is revoked here, since that depends on whether
 * the app is in use.
 */
@NullMarked
package dev.morula.server.packages.appops;

import org.jspecify.annotations.NullMarked;
