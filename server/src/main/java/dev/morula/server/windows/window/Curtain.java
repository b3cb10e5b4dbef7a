package dev.morula.server.windows.window;

import dev.morula.server.windows.keyguard.Cover;

/**
 * What lies over a display's activities.
 *
 * @param keyguardInFront false while an activity shows over the keyguard
 */
record Curtain(Cover cover, boolean keyguardInFront) {}
