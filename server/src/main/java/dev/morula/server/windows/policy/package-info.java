/** The keys that are the system's own: power, Home, Recents and volume. */
@NullMarked
package dev.morula.server.windows.policy;

import org.jspecify.annotations.NullMarked;
