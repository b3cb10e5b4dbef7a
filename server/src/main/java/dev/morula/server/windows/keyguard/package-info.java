/**
 * The lock screen's state, and the PIN.
 *
 * <p>The keyguard comes up at boot and when the screen goes off, unless the lock screen is disabled
 * and there is no PIN, which is how a device starts out. SystemUI only draws it, so a SystemUI that
 * dies unlocks nothing. Tasks and windows read what is covered from here.
 */
@NullMarked
package dev.morula.server.windows.keyguard;

import org.jspecify.annotations.NullMarked;
