/** The device's one user: the system user, who is unlocked from the boot on and unrestricted. */
@NullMarked
package dev.morula.server.user;

import org.jspecify.annotations.NullMarked;
