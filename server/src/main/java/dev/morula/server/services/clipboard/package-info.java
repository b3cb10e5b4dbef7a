/** The clipboard. Any app may write it; only the system and the app in front may read it. */
@NullMarked
package dev.morula.server.services.clipboard;

import org.jspecify.annotations.NullMarked;
