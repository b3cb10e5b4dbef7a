/**
 * VR mode: its state and its listeners. There is no VR display, so nothing else changes with it.
 * The mode is on while the resumed activity asks for it, or while it is made persistent.
 */
@NullMarked
package dev.morula.server.windows.vr;

import org.jspecify.annotations.NullMarked;
